package dev.discountdesk.platform.async;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a limited number of tasks at once. The others wait in arrival order, and go on in their own Vert.x context. */
public final class Bulkhead {
    private record Waiting(Reply<Void> turn, long deadlineNanos) {}

    private final Queue<Waiting> queue = new ArrayDeque<>();
    private int free;

    public Bulkhead(int size) {
        free = size;
    }

    /**
     * A task whose turn comes after {@code maxWait} is not run, and fails with an {@link OverloadedException}. Call this
     * within {@link Detached} work: a task that is cancelled while it waits would never give its place back.
     */
    public <T> Uni<T> run(Duration maxWait, Supplier<Uni<T>> task) {
        return Uni.createFrom()
                .<Void>emitter(turn -> enter(new Waiting(new Reply<>(turn), System.nanoTime() + maxWait.toNanos())))
                .chain(() -> Uni.createFrom().<T>deferred(task::get).eventually(this::leave));
    }

    private void enter(Waiting task) {
        if (takePlaceOrQueue(task)) {
            task.turn().complete(null);
        }
    }

    private void leave() {
        Waiting next = nextOrFreePlace();
        while (next != null && System.nanoTime() - next.deadlineNanos() >= 0) {
            next.turn().fail(new OverloadedException());
            next = nextOrFreePlace();
        }
        if (next != null) {
            next.turn().complete(null);
        }
    }

    private synchronized boolean takePlaceOrQueue(Waiting task) {
        if (free == 0) {
            queue.add(task);
            return false;
        }
        free--;
        return true;
    }

    private synchronized @Nullable Waiting nextOrFreePlace() {
        if (queue.isEmpty()) {
            free++;
        }
        return queue.poll();
    }
}
