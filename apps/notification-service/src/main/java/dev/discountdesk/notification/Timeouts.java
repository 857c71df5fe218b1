package dev.discountdesk.notification;

import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Bounds the wait for a client that has no socket timeout. The call itself goes on and keeps its pooled connection, which
 * a peer that vanished without a reset never frees. So these calls are counted, for the liveness check.
 */
public final class Timeouts {
    private final Duration limit;
    private final AtomicInteger stuck = new AtomicInteger();

    public Timeouts(Duration limit) {
        this.limit = limit;
    }

    /** Fails with a {@link TimeoutException} at the limit. Neither that nor a caller who leaves cancels the call. */
    public <T> Uni<T> bound(Uni<T> call) {
        return Uni.createFrom().deferred(() -> {
            CompletableFuture<T> running = call.subscribeAsCompletionStage();
            return Uni.createFrom()
                    .completionStage(running.copy())
                    .ifNoItem()
                    .after(limit)
                    .failWith(() -> {
                        countUntilItEnds(running);
                        return new TimeoutException();
                    });
        });
    }

    /** The calls that have timed out and still not ended. */
    public int stuck() {
        return stuck.get();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The caller has had its answer.
    private void countUntilItEnds(CompletableFuture<?> running) {
        stuck.incrementAndGet();
        running.whenComplete((result, failure) -> stuck.decrementAndGet());
    }
}
