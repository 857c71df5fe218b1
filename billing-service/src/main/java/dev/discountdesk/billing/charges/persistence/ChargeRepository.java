package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.charges.domain.Balances;
import dev.discountdesk.billing.charges.domain.BatchFacts;
import dev.discountdesk.billing.charges.domain.Decision;
import dev.discountdesk.billing.charges.domain.EarlierLines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** All that recording reads and writes, within its transaction. */
@Singleton
public class ChargeRepository {
    private final LineTable lines;
    private final UseTables uses;
    private final CancellationTable cancellations;

    ChargeRepository(LineTable lines, UseTables uses, CancellationTable cancellations) {
        this.lines = lines;
        this.uses = uses;
        this.cancellations = cancellations;
    }

    public Uni<EarlierLines> earlierLines(BatchFacts facts) {
        BatchFacts.Lookups wanted = facts.lookups();
        return lines.withIds(wanted.ids())
                .chain(withIds -> lines.refundable(wanted.named(), wanted.unnamed())
                        .chain(refundable ->
                                balances(wanted).map(balances -> new EarlierLines(withIds, refundable, balances))));
    }

    public Uni<Void> store(Decision decision) {
        return lines.releaseIds(decision.releasedIds())
                .chain(() -> lines.insert(decision.entries(), decision.stamp()))
                .chain(() -> uses.storeStatement(decision.balances()).run());
    }

    private Uni<Balances> balances(BatchFacts.Lookups wanted) {
        return uses.ofCredits(wanted.credits())
                .chain(credits -> uses.ofAmounts(wanted.amounts())
                        .chain(amounts -> cancellations
                                .idsAmong(wanted.credits())
                                .map(cancelled -> new Balances(credits, amounts, cancelled))));
    }
}
