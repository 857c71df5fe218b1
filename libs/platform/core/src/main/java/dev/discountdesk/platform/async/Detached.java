package dev.discountdesk.platform.async;

import io.opentelemetry.context.Scope;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Runs work on a Vert.x context of its own, where it goes on to its end even if the caller hangs up. Cancelling a
 * Hibernate Reactive session in mid-transaction would corrupt it.
 */
@Singleton
public class Detached {
    private final Vertx vertx;

    Detached(Vertx vertx) {
        this.vertx = vertx;
    }

    /** The result arrives on the caller's context, and the work stays in the caller's trace. */
    public <T> Uni<T> run(Supplier<Uni<T>> work) {
        return Uni.createFrom().emitter(emitter -> start(work, new Reply<>(emitter)));
    }

    /** The caller gets a {@link TimeoutException} at the timeout, while the work goes on. It uses a Vert.x timer, which needs no other thread. */
    public <T> Uni<T> run(Duration timeout, Supplier<Uni<T>> work) {
        return Uni.createFrom().emitter(emitter -> {
            Reply<T> reply = new Reply<>(emitter);
            long timer = vertx.setTimer(timeout.toMillis(), unused -> reply.fail(new TimeoutException()));
            emitter.onTermination(() -> vertx.cancelTimer(timer));
            start(work, reply);
        });
    }

    private <T> void start(Supplier<Uni<T>> work, Reply<T> reply) {
        io.opentelemetry.context.Context trace = io.opentelemetry.context.Context.current();
        Context own = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(own, true);
        own.runOnContext(unused -> Uni.createFrom()
                .item(trace::makeCurrent)
                .chain((Scope scope) -> Uni.createFrom().<T>deferred(work::get).eventually(scope::close))
                .subscribe()
                .with(reply::complete, reply::fail));
    }
}
