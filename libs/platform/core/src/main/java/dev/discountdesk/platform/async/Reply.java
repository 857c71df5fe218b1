package dev.discountdesk.platform.async;

import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import org.jspecify.annotations.Nullable;

/** Hands a result back on the context of whoever asked. Create it on that context. */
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
