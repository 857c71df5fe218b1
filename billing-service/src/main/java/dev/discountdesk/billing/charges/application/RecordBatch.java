package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.BatchFacts;
import dev.discountdesk.billing.charges.domain.Bookkeeper;
import dev.discountdesk.billing.charges.domain.Decision;
import dev.discountdesk.billing.charges.domain.EarlierLines;
import dev.discountdesk.billing.charges.domain.Placement;
import dev.discountdesk.billing.charges.domain.StaleFactsException;
import dev.discountdesk.billing.charges.domain.Stamp;
import dev.discountdesk.billing.charges.persistence.ChargeRepository;
import dev.discountdesk.billing.persistence.BillCycleRepository;
import dev.discountdesk.platform.async.Offload;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Records up to one batch of charges, all of them or none: load, decide, store. */
@Singleton
class RecordBatch {
    private final ClientTransactions transactions;
    private final BatchDiscounts discounts;
    private final ChargeRepository charges;
    private final BillCycleRepository cycles;
    private final Clock clock;

    RecordBatch(
            ClientTransactions transactions,
            BatchDiscounts discounts,
            ChargeRepository charges,
            BillCycleRepository cycles,
            Clock clock) {
        this.transactions = transactions;
        this.discounts = discounts;
        this.charges = charges;
        this.cycles = cycles;
        this.clock = clock;
    }

    /** Earlier lines are read under their clients' locks, so that they are still the last when the next are stored. */
    Uni<Decision> record(Placement placement, ChargeCall call) {
        return discounts.with(
                placement,
                call,
                facts -> transactions.run(
                        facts.clients(),
                        () -> charges.earlierLines(facts)
                                .chain(earlier -> decide(facts, earlier, call))
                                .call(this::store)));
    }

    private Uni<Decision> decide(BatchFacts facts, EarlierLines earlier, ChargeCall call) {
        Stamp stamp = new Stamp(clock.instant(), call.caller().name());
        return Offload.when(true, () -> Bookkeeper.decide(facts, earlier, stamp))
                .invoke(decision -> {
                    call.requireAcceptable(decision.refusals());
                    call.memory().take(decision.partCount());
                });
    }

    /** A void is final, so a cycle that is still LOCKED now was so while its discounts and lines were read. */
    private Uni<Void> store(Decision decision) {
        return cycles.keepLocked(decision.cycleIds())
                .chain(areLocked -> areLocked
                        ? charges.store(decision)
                        : Uni.createFrom().<Void>failure(new StaleFactsException()));
    }
}
