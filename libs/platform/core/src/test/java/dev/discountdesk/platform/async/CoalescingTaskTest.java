package dev.discountdesk.platform.async;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoalescingTaskTest {
    private final List<UniEmitter<? super String>> runs = new ArrayList<>();
    private final CoalescingTask task =
            new CoalescingTask("work", () -> Uni.createFrom().<String>emitter(runs::add));

    @Test
    void allCallsDuringARunLeadToOneMoreRunAfterIt() {
        task.wake();
        task.wake();
        task.wake();
        assertThat(runs).hasSize(1);

        runs.get(0).complete("done");
        assertThat(runs).hasSize(2);

        runs.get(1).complete("done");
        assertThat(runs).hasSize(2);
    }

    @Test
    void aFailedRunIsRepeatedOnlyWhenWokenAgain() {
        task.wake();
        task.wake();

        runs.get(0).fail(new UnavailableException("No database"));
        assertThat(runs).hasSize(1);

        task.wake();
        assertThat(runs).hasSize(2);
    }

    @Test
    void manyThreadsLoseNoCallAndCauseNoOverlap() {
        AtomicInteger written = new AtomicInteger();
        AtomicInteger seen = new AtomicInteger();
        AtomicInteger running = new AtomicInteger();
        AtomicInteger mostAtOnce = new AtomicInteger();
        CoalescingTask reading = new CoalescingTask(
                "read",
                () -> Uni.createFrom().item(() -> {
                    mostAtOnce.accumulateAndGet(running.incrementAndGet(), Math::max);
                    seen.set(written.get());
                    return running.decrementAndGet();
                }));

        IntStream.range(0, 200).parallel().forEach(call -> {
            written.incrementAndGet();
            reading.wake();
        });

        assertThat(seen).hasValue(200);
        assertThat(mostAtOnce).hasValue(1);
    }
}
