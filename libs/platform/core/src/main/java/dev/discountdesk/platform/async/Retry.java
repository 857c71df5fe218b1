package dev.discountdesk.platform.async;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Tries again with jittered back-off. */
public final class Retry {
    private static final Logger LOG = Logger.getLogger(Retry.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);
    private static final int LOG_EVERY = 15;

    private Retry() {}

    /** Waits an outage out, however long it lasts. */
    public static <T> Uni<T> untilDone(String what, Supplier<Uni<T>> attempt) {
        AtomicInteger failures = new AtomicInteger();
        return Uni.createFrom()
                .<T>deferred(attempt::get)
                .onFailure()
                .invoke(failure -> {
                    if (failures.getAndIncrement() % LOG_EVERY == 0) {
                        LOG.warnf("Cannot %s yet, and will keep trying: %s", what, failure.toString());
                    }
                })
                .onFailure()
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .indefinitely();
    }
}
