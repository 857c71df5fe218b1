package dev.discountdesk.platform.storage;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.discountdesk.platform.async.UnavailableException;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Commits an empty transaction now and then. PostgreSQL can recover to a point in time only if its log holds a later
 * commit, and billing's database may have none for weeks.
 */
@Singleton
class RecoveryHeartbeat {
    private final Database database;

    RecoveryHeartbeat(Database database) {
        this.database = database;
    }

    /** Asking for the transaction's id makes PostgreSQL log its commit, although it changes nothing. */
    @Scheduled(every = "10s", concurrentExecution = SKIP)
    Uni<Void> commit() {
        return database.read(() -> Sql.one("select txid_current()", Row::number))
                .replaceWithVoid()
                .onFailure(UnavailableException.class)
                .recoverWithNull();
    }
}
