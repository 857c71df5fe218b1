package dev.discountdesk.platform.async;

import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import org.jspecify.annotations.Nullable;

/** Completes an emitter on the Vert.x context that created this reply, where the waiting request and its session live. */
public final class Reply<T> {
    private final UniEmitter<? super T> emitter;
    private final @Nullable Context context = Vertx.currentContext();

    public Reply(UniEmitter<? super T> emitter) {
        this.emitter = emitter;
    }

    public void complete(@Nullable T result) {
        deliver(() -> emitter.complete(result));
    }

    public void fail(Throwable failure) {
        deliver(() -> emitter.fail(failure));
    }

    private void deliver(Runnable signal) {
        if (context == null) {
            signal.run();
        } else {
            context.runOnContext(unused -> signal.run());
        }
    }
}
