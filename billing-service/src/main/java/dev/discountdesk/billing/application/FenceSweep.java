package dev.discountdesk.billing.application;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.persistence.BillCycleRepository;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.WaitingForIssuer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Finishes the locks and voids that an outage or a crash left undone, and gives a row to cycles that never had one. */
@Singleton
class FenceSweep {
    private static final int CYCLES_PER_RUN = 1000;

    private final Database database;
    private final BillCycleRepository repository;
    private final FenceSync sync;
    private final FenceComparison comparison;
    private final Clock clock;
    private volatile List<BillCycle> locking = List.of();

    FenceSweep(
            Database database,
            BillCycleRepository repository,
            FenceSync sync,
            FenceComparison comparison,
            Clock clock,
            MeterRegistry metrics) {
        this.database = database;
        this.repository = repository;
        this.sync = sync;
        this.comparison = comparison;
        this.clock = clock;
        Gauge.builder("discountdesk.locking.cycles", () -> locking.size()).register(metrics);
        Gauge.builder("discountdesk.oldest.locking.cycle", this::oldestSeconds)
                .baseUnit("seconds")
                .register(metrics);
    }

    @Scheduled(every = "2s", concurrentExecution = SKIP, skipExecutionIf = WaitingForIssuer.class)
    Uni<Void> finish() {
        return database.read(() -> repository.unconfirmed(CYCLES_PER_RUN))
                .invoke(cycles -> locking = cycles.stream()
                        .filter(cycle -> cycle.state() == BillCycle.State.LOCKING)
                        .toList())
                .map(cycles -> cycles.stream()
                        .filter(cycle -> !cycle.isBeingRecorded(FenceSync.TIMEOUT, clock.instant()))
                        .toList())
                .chain(left -> Slices.inTurn(left, this::finish))
                .replaceWithVoid()
                .onFailure(UnavailableException.class)
                .recoverWithNull();
    }

    /** A cycle that was LOCKED without a row is guarded by the fence's counter until the next comparison. */
    private Uni<BillCycle> finish(BillCycle cycle) {
        return sync.send(cycle)
                .invoke(() -> {
                    if (cycle.state() == BillCycle.State.LOCKED) {
                        comparison.runSoon();
                    }
                })
                .onFailure(BillCycleException.class)
                .recoverWithItem(cycle);
    }

    private long oldestSeconds() {
        return locking.stream()
                .mapToLong(cycle ->
                        Duration.between(cycle.recordedAt(), clock.instant()).toSeconds())
                .max()
                .orElse(0);
    }
}
