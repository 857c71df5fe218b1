package dev.discountdesk.notification.persistence;

import dev.discountdesk.notification.Timeouts;
import dev.discountdesk.notification.domain.DeliveryStateException;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Supplier;

/** Like {@code @WithTransaction}, but each transaction has a Vert.x context of its own, so timers and retries can start one. */
@Singleton
public class Transactions {
    private final Timeouts timeouts = new Timeouts(Duration.ofSeconds(9));
    private final Vertx vertx;

    Transactions(Vertx vertx) {
        this.vertx = vertx;
    }

    public <T> Uni<T> run(Supplier<Uni<T>> work) {
        Uni<T> transaction =
                Uni.createFrom().deferred(() -> Panache.withTransaction(work)).runSubscriptionOn(this::onNewContext);
        return timeouts.bound(transaction)
                .onFailure(failure -> !(failure instanceof DeliveryStateException))
                .transform(StorageException::new);
    }

    public int stuck() {
        return timeouts.stuck();
    }

    private void onNewContext(Runnable task) {
        Context context =
                VertxContext.createNewDuplicatedContext(VertxContext.getRootContext(vertx.getOrCreateContext()));
        VertxContextSafetyToggle.setContextSafe(context, true);
        context.runOnContext(unused -> task.run());
    }
}
