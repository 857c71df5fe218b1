package dev.discountdesk.platform.async;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.helpers.test.UniAssertSubscriber;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BulkheadTest {
    private static final Duration LONG = Duration.ofHours(1);

    private final Bulkhead bulkhead = new Bulkhead(2);
    private final Map<String, UniEmitter<? super String>> started = new LinkedHashMap<>();

    @Test
    void tasksPastTheLimitStartInOrderAsOthersEndOrFail() {
        UniAssertSubscriber<String> first = run("a", LONG);
        Stream.of("b", "c", "d", "e").forEach(name -> run(name, LONG));
        assertThat(started.keySet()).containsExactly("a", "b");

        started.get("a").complete("done");
        started.get("b").fail(new IllegalStateException());

        first.assertItem("done");
        assertThat(started.keySet()).containsExactly("a", "b", "c", "d");
    }

    @Test
    void aTaskThatHasWaitedTooLongIsNotRun() {
        run("a", LONG);
        run("b", LONG);
        UniAssertSubscriber<String> late = run("c", Duration.ZERO);
        run("d", LONG);

        started.get("a").complete("done");

        late.assertFailedWith(OverloadedException.class);
        assertThat(started.keySet()).containsExactly("a", "b", "d");
    }

    @Test
    void aPlaceThatNobodyWaitsForIsFreeAgain() {
        run("a", LONG);
        started.get("a").complete("done");

        Stream.of("b", "c", "d").forEach(name -> run(name, LONG));

        assertThat(started.keySet()).containsExactly("a", "b", "c");
    }

    private UniAssertSubscriber<String> run(String name, Duration maxWait) {
        return bulkhead.run(maxWait, () -> Uni.createFrom().<String>emitter(task -> started.put(name, task)))
                .subscribe()
                .withSubscriber(UniAssertSubscriber.create());
    }
}
