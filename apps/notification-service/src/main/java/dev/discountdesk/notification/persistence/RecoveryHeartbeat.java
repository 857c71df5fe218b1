package dev.discountdesk.notification.persistence;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Point-in-time recovery needs a commit after its target time, which an idle database would not have. */
@Singleton
class RecoveryHeartbeat {
    private final Pool pool;

    RecoveryHeartbeat(Pool pool) {
        this.pool = pool;
    }

    @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> commit() {
        return pool.query("select pg_current_xact_id()::text")
                .execute()
                .onFailure()
                .recoverWithNull()
                .replaceWithVoid();
    }
}
