package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.application.Dispatcher;
import dev.discountdesk.order.application.VerdictApplication;
import dev.discountdesk.order.imports.persistence.ImportBatches;
import dev.discountdesk.platform.async.CoalescingTask;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.Database;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Sends imported orders to the validator in file order, a few thousand items at a time, and more as their verdicts come.
 * So a clerk's single order never waits behind a whole import.
 */
@Singleton
class ImportFeeder {
    /** Enough to keep every stage busy, and little enough for a single order to wait behind. */
    private static final int WINDOW_ITEMS = 4_000;

    private final Database database;
    private final Outbox outbox;
    private final ImportBatches batches;
    private final Dispatcher dispatcher;
    private final CoalescingTask feeding = new CoalescingTask("send imported orders on", this::feed);

    ImportFeeder(Database database, Outbox outbox, ImportBatches batches, Dispatcher dispatcher) {
        this.database = database;
        this.outbox = outbox;
        this.batches = batches;
        this.dispatcher = dispatcher;
    }

    void wake() {
        feeding.wake();
    }

    void refillWindow(@Observes VerdictApplication.Applied applied) {
        if (applied.orders().stream().anyMatch(decided -> decided.order().importId() != null)) {
            wake();
        }
    }

    /** Picks up where a crashed replica or a failed run left off. */
    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> resume() {
        return database.read(batches::anyQueued)
                .onFailure(UnavailableException.class)
                .recoverWithItem(false)
                .invoke(isQueued -> {
                    if (isQueued) {
                        wake();
                    }
                })
                .replaceWithVoid();
    }

    private Uni<?> feed() {
        return outbox.transaction(() -> batches.release(WINDOW_ITEMS)
                .chain(released -> dispatcher.dispatchStatement(released).run()));
    }
}
