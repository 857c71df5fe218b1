package dev.discountdesk.notification.application;

import dev.discountdesk.notification.persistence.DeliveryRepository;
import dev.discountdesk.notification.persistence.DestinationRepository;
import dev.discountdesk.platform.storage.Database;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;

/** Deletes finished deliveries, and the destinations that have left the configuration. */
@Singleton
class Pruning {
    /** A destination that was left out by mistake, and is put back within this time, loses nothing. */
    private static final Duration GRACE = Duration.ofDays(3);

    private static final int ROWS_AT_ONCE = 1000;

    private final Database database;
    private final DeliveryRepository deliveries;
    private final DestinationRepository destinations;
    private final Dispatchers dispatchers;
    private final Duration keep;
    private final Clock clock;

    Pruning(
            Database database,
            DeliveryRepository deliveries,
            DestinationRepository destinations,
            Dispatchers dispatchers,
            DeliverySettings settings,
            Clock clock) {
        this.database = database;
        this.deliveries = deliveries;
        this.destinations = destinations;
        this.dispatchers = dispatchers;
        this.keep = settings.keep();
        this.clock = clock;
    }

    @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> prune() {
        Instant now = clock.instant();
        return inBatches(() -> deliveries.deleteFinishedBefore(now.minus(keep), ROWS_AT_ONCE))
                .chain(() -> database.transaction(() -> destinations
                        .markSeen(dispatchers.destinations(), now)
                        .chain(() -> destinations.unseenSince(now.minus(GRACE)))))
                .onItem()
                .transformToMulti(unseen -> Multi.createFrom().iterable(unseen))
                .call(unseen -> remove(unseen.name()))
                .onItem()
                .ignoreAsUni();
    }

    private Uni<Boolean> remove(String destination) {
        return inBatches(() -> deliveries.deleteOf(destination, ROWS_AT_ONCE))
                .chain(() -> database.transaction(() -> destinations.deleteById(destination)));
    }

    private Uni<Void> inBatches(Supplier<Uni<Long>> deletion) {
        return database.transaction(deletion)
                .repeat()
                .whilst(deleted -> deleted == ROWS_AT_ONCE)
                .onItem()
                .ignoreAsUni();
    }
}
