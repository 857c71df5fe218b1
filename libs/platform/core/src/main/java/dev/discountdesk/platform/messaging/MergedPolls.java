package dev.discountdesk.platform.messaging;

import dev.discountdesk.platform.async.GroupCommit;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Hands on, as one batch, all that a consumer polled while the batch before was handled. The connector would queue each
 * poll by itself, so that under load a record waited for several small batches, each with its own round trips.
 */
final class MergedPolls<R> {
    private final ToIntFunction<List<R>> weight;
    private final int maxWeight;
    private final GroupCommit<List<R>, Void> batches;
    private final AtomicInteger heldWeight = new AtomicInteger();

    MergedPolls(ToIntFunction<List<R>> weight, int maxWeight, Function<List<R>, Uni<Void>> handler) {
        this.weight = weight;
        this.maxWeight = maxWeight;
        batches = new GroupCommit<>(
                weight,
                maxWeight,
                polls -> handler.apply(polls.stream().flatMap(List::stream).toList()));
    }

    /** Acknowledges the poll once it is handled. The result completes when there is room for another. */
    Uni<Void> add(List<R> poll, Supplier<Uni<Void>> acknowledge, Function<Throwable, Uni<Void>> reject) {
        int added = weight.applyAsInt(poll);
        boolean isFull = heldWeight.addAndGet(added) >= maxWeight;
        CompletableFuture<Void> handled = batches.join(poll)
                .eventually(() -> {
                    heldWeight.addAndGet(-added);
                })
                .onItemOrFailure()
                .transformToUni((done, failure) -> failure == null ? acknowledge.get() : reject.apply(failure))
                .subscribeAsCompletionStage();
        return isFull
                ? Uni.createFrom().completionStage(handled)
                : Uni.createFrom().voidItem();
    }
}
