package dev.discountdesk.platform.async;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Lets concurrent callers share a transaction. One commit runs at a time, and takes along whatever arrived during the
 * one before. Nobody waits for a timer: a caller who is alone commits at once.
 */
public final class GroupCommit<E, R> {
    private record Member<E, R>(E entry, Reply<R> reply) {}

    private final ToIntFunction<E> weight;
    private final int maxWeight;
    private final Function<List<E>, Uni<R>> commit;
    private final Queue<Member<E, R>> queue = new ConcurrentLinkedQueue<>();
    private final CoalescingTask committing = new CoalescingTask("commit", this::commitNext);

    public GroupCommit(ToIntFunction<E> weight, int maxWeight, Function<List<E>, Uni<R>> commit) {
        this.weight = weight;
        this.maxWeight = maxWeight;
        this.commit = commit;
    }

    /** Gives the result of the commit that took the entry. */
    public Uni<R> join(E entry) {
        return Uni.createFrom().emitter(emitter -> {
            queue.add(new Member<>(entry, new Reply<>(emitter)));
            committing.wake();
        });
    }

    private Uni<?> commitNext() {
        List<Member<E, R>> group = take(maxWeight);
        if (group.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        if (!queue.isEmpty()) {
            committing.wake();
        }
        return Uni.createFrom()
                .<R>deferred(
                        () -> commit.apply(group.stream().map(Member::entry).toList()))
                .invoke(result -> group.forEach(member -> member.reply().complete(result)))
                .onFailure()
                .invoke(failure -> {
                    // The queued callers fail too: a second attempt would double their wait during an outage.
                    group.addAll(take(Integer.MAX_VALUE));
                    group.forEach(member -> member.reply().fail(failure));
                })
                .onFailure()
                .recoverWithNull();
    }

    private List<Member<E, R>> take(int upToWeight) {
        List<Member<E, R>> group = new ArrayList<>();
        long total = 0;
        while (total < upToWeight && !queue.isEmpty()) {
            Member<E, R> next = queue.remove();
            group.add(next);
            total += weight.applyAsInt(next.entry());
        }
        return group;
    }
}
