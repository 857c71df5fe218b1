package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.application.BillCycles;
import dev.discountdesk.billing.charges.domain.Outcome;
import dev.discountdesk.billing.charges.domain.Placement;
import dev.discountdesk.billing.charges.domain.Recording;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.platform.async.Detached;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.storage.Statistics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Records a biller's charges. Most calls are one batch in locked cycles, and one transaction. Any other is previewed whole
 * first, so that one which is refused has locked no cycle and stored no batch.
 */
@Singleton
public class RecordCharges {
    private final Detached detached;
    private final Placements placements;
    private final PreviewCharges previews;
    private final BillCycles cycles;
    private final RecordBatch batches;
    private final Statistics statistics;
    private final Counter recorded;
    private final Counter repeated;
    private final Counter refused;

    RecordCharges(
            Detached detached,
            Placements placements,
            PreviewCharges previews,
            BillCycles cycles,
            RecordBatch batches,
            Statistics statistics,
            MeterRegistry metrics) {
        this.detached = detached;
        this.placements = placements;
        this.previews = previews;
        this.cycles = cycles;
        this.batches = batches;
        this.statistics = statistics;
        recorded = metrics.counter("discountdesk.charges", "outcome", "recorded");
        repeated = metrics.counter("discountdesk.charges", "outcome", "repeated");
        refused = metrics.counter("discountdesk.charges", "outcome", "refused");
    }

    /** Once begun, it goes on to its end even if the caller hangs up. */
    public Uni<Recording> record(ChargeCall call) {
        Recording recording = new Recording(call.charges().size());
        return detached.run(() -> call.memory()
                .workOn(
                        call.charges().size(),
                        () -> call.isOneBatch() ? inOneBatch(call, recording) : inBatches(call, recording))
                .invoke(() -> statistics.gatherAfter(recording.recorded()))
                .onFailure(ChargesNotPriceableException.class)
                .invoke(failure -> refused.increment(failure.refusals().size()))
                .replaceWith(recording));
    }

    private Uni<Void> inOneBatch(ChargeCall call, Recording recording) {
        return StaleFacts.tryAgainOn(() -> placements
                .of(call.charges())
                .chain(placement -> placement.isAllLocked()
                        ? Uni.createFrom().item(placement)
                        : lockCycles(call).chain(() -> placements.of(call.charges())))
                .chain(placement -> record(placement, call, recording)));
    }

    private Uni<Void> inBatches(ChargeCall call, Recording recording) {
        return lockCycles(call)
                .chain(() -> Slices.inTurn(
                                call.batchesInOrder(),
                                batch -> StaleFacts.tryAgainOn(() ->
                                        placements.of(batch).chain(placement -> record(placement, call, recording))))
                        .onFailure(failure -> mayLeaveAPart(failure, recording))
                        .transform(failure -> new UnavailableException(
                                "A part of the file may be recorded. Send the same file again, which completes it.",
                                failure)))
                .replaceWithVoid();
    }

    private Uni<?> lockCycles(ChargeCall call) {
        return previews.cyclesToLock(call)
                .chain(due -> Slices.inTurn(due, cycle -> cycles.lockForCharges(cycle.days(), call.caller())));
    }

    private Uni<Void> record(Placement placement, ChargeCall call, Recording recording) {
        return batches.record(placement, call)
                .invoke(decision -> {
                    recording.add(decision);
                    decision.outcomes().forEach(outcome -> counterOf(outcome).increment());
                })
                .replaceWithVoid();
    }

    /** A refusal says that nothing is stored. One that comes after the preview, through a race, must not say so. */
    private static boolean mayLeaveAPart(Throwable failure, Recording recording) {
        boolean isRefusal = failure instanceof ChargesNotPriceableException || failure instanceof BillCycleException;
        return failure instanceof UnavailableException || (isRefusal && recording.recorded() > 0);
    }

    private Counter counterOf(Outcome outcome) {
        if (outcome instanceof Outcome.Refused) {
            return refused;
        }
        return outcome instanceof Outcome.Repeated ? repeated : recorded;
    }
}
