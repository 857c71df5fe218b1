package dev.discountdesk.platform.async;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.function.Supplier;

/** Keeps long computations off the event loop, and spares short ones the change of thread. */
public final class Offload {
    private Offload() {}

    /** The result arrives on the caller's context either way. */
    public static <T> Uni<T> when(boolean isHeavy, Supplier<T> computation) {
        return Uni.createFrom().deferred(() -> {
            Context caller = Vertx.currentContext();
            return isHeavy && caller != null
                    ? Uni.createFrom()
                            .completionStage(caller.executeBlocking(computation::get, false)
                                    .toCompletionStage())
                    : Uni.createFrom().item(computation);
        });
    }
}
