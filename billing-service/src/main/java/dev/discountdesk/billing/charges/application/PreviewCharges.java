package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.BatchFacts;
import dev.discountdesk.billing.charges.domain.Bookkeeper;
import dev.discountdesk.billing.charges.domain.Cycle;
import dev.discountdesk.billing.charges.domain.Decision;
import dev.discountdesk.billing.charges.domain.EarlierLines;
import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.charges.domain.Recording;
import dev.discountdesk.billing.charges.domain.Rehearsal;
import dev.discountdesk.billing.charges.domain.Stamp;
import dev.discountdesk.billing.charges.persistence.ChargeRepository;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Decides a whole call as recording would now, and stores and locks nothing. */
@Singleton
public class PreviewCharges {
    private final Database database;
    private final Placements placements;
    private final BatchDiscounts discounts;
    private final ChargeRepository repository;
    private final Clock clock;

    PreviewCharges(
            Database database,
            Placements placements,
            BatchDiscounts discounts,
            ChargeRepository repository,
            Clock clock) {
        this.database = database;
        this.placements = placements;
        this.discounts = discounts;
        this.repository = repository;
        this.clock = clock;
    }

    public Uni<Recording> preview(ChargeCall call) {
        Recording recording = new Recording(call.charges().size());
        return call.memory()
                .workOn(
                        call.charges().size(),
                        () -> decideEachBatch(call, decision -> {
                                    call.memory().take(decision.partCount());
                                    recording.add(decision);
                                })
                                .invoke(() -> call.requireAcceptable(recording.refusals()))
                                .replaceWith(recording));
    }

    /** Fails as recording would, so that a call which is refused has locked no cycle. Else gives the cycles to lock. */
    Uni<List<Cycle>> cyclesToLock(ChargeCall call) {
        Rehearsal rehearsal = new Rehearsal(call.skipsRefused());
        return decideEachBatch(call, rehearsal::add)
                .chain(() -> placements.calendar(rehearsal.unlockedDays(), Set.of()))
                .map(calendar ->
                        calendar.due(rehearsal.unlockedCycles(), LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC)))
                .invoke(due -> call.requireAcceptable(rehearsal.refusalsGiven(due)));
    }

    private Uni<?> decideEachBatch(ChargeCall call, Consumer<Decision> use) {
        Stamp stamp = new Stamp(clock.instant(), call.caller().name());
        AtomicInteger parts = new AtomicInteger();
        return Offload.when(call.isLarge(), call::batchesByClient)
                .chain(batches -> Slices.inTurn(
                        batches,
                        batch -> decide(batch, call, stamp)
                                .invoke(decision -> {
                                    if (parts.addAndGet(decision.partCount()) > PricingMemory.MAX_PARTS) {
                                        throw new ChargesNotPriceableException(List.of(Refusal.tooManyDiscounts(
                                                batch.get(0).index(), PricingMemory.TOO_MANY_PARTS)));
                                    }
                                    use.accept(decision);
                                })
                                .replaceWithVoid()));
    }

    private Uni<Decision> decide(List<NewCharge> batch, ChargeCall call, Stamp stamp) {
        return StaleFacts.tryAgainOn(() -> placements
                .of(batch)
                .chain(placement -> discounts.with(
                        placement,
                        call,
                        facts -> earlierLines(facts, batch.size())
                                .chain(earlier ->
                                        Offload.when(true, () -> Bookkeeper.preview(facts, earlier, stamp))))));
    }

    /** A snapshot does not last long enough for a client with more charges than a batch. */
    private Uni<EarlierLines> earlierLines(BatchFacts facts, int charges) {
        return charges <= ChargeCall.BATCH
                ? database.searchInSnapshot(() -> repository.earlierLines(facts))
                : database.withoutTransaction(Database.BATCH_TIMEOUT, () -> repository.earlierLines(facts));
    }
}
