package dev.discountdesk.order.application;

import dev.discountdesk.platform.async.CoalescingTask;
import dev.discountdesk.platform.async.Reply;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Keeps requests waiting for a change that any replica may make. One query, every 50 ms, checks for all of them.
 *
 * @param <T> what a caller waits on, and gets back
 */
public final class LongPoll<T> {
    private static final Duration CHECK_EVERY = Duration.ofMillis(50);

    /** Shorter than the time that a shutdown gives to open requests, so that each still gets an answer. */
    static final Duration SHUTDOWN_GRACE = Duration.ofSeconds(8);

    /** Gives the answer for a caller whose wait is over, and nothing for the others. */
    public interface Answers<T> {
        Optional<T> answerFor(T awaited);
    }

    private final Vertx vertx;
    private final Map<Reply<T>, T> waiting = new ConcurrentHashMap<>();
    private final CoalescingTask checking;
    private volatile boolean isClosed;

    /** @param check looks up, in one go, everything that callers wait for */
    public LongPoll(Vertx vertx, String description, Function<Collection<T>, Uni<Answers<T>>> check) {
        this.vertx = vertx;
        this.checking = new CoalescingTask(description, () -> {
            // A copy, so that nobody is answered from a read that began before they came.
            Map<Reply<T>, T> callers = Map.copyOf(waiting);
            return check.apply(callers.values()).invoke(answers -> answer(callers, answers));
        });
        vertx.setPeriodic(CHECK_EVERY.toMillis(), unused -> tick());
    }

    /** Gives the answer, or what was passed in if the time runs out first. */
    public Uni<T> await(T awaited, Duration timeout) {
        return Uni.createFrom().emitter(emitter -> {
            Reply<T> reply = new Reply<>(emitter);
            waiting.put(reply, awaited);
            long timer = vertx.setTimer(timeout.toMillis(), unused -> reply.complete(awaited));
            emitter.onTermination(() -> {
                vertx.cancelTimer(timer);
                waiting.remove(reply);
            });
        });
    }

    /** Answers callers at once, from what this replica knows without a check. Gives their number. */
    int answer(Answers<T> answers) {
        return answer(waiting, answers);
    }

    void checkNow() {
        if (!waiting.isEmpty()) {
            checking.wake();
        }
    }

    /** Ends all waits, as if their time had run out, before a shutdown would cut them off. */
    public void closeBeforeShutdown() {
        closeAfter(SHUTDOWN_GRACE);
    }

    void closeAfter(Duration delay) {
        vertx.setTimer(delay.toMillis(), unused -> isClosed = true);
    }

    private int answer(Map<Reply<T>, T> callers, Answers<T> answers) {
        int answered = 0;
        for (Map.Entry<Reply<T>, T> caller : callers.entrySet()) {
            Optional<T> answer = answers.answerFor(caller.getValue());
            answer.ifPresent(caller.getKey()::complete);
            answered += answer.isPresent() ? 1 : 0;
        }
        return answered;
    }

    private void tick() {
        if (isClosed) {
            waiting.forEach(Reply::complete);
        } else {
            checkNow();
        }
    }
}
