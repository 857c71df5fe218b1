package dev.discountdesk.notification.domain;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** About 1 s after the first failure, and then doubling, until the delivery is parked. */
public record RetryPolicy(Duration parkAfter, RandomGenerator random) {
    private static final Duration FIRST_DELAY = Duration.ofSeconds(1);
    private static final Duration MAX_DELAY = Duration.ofMinutes(10);
    private static final Duration MAX_RETRY_AFTER = Duration.ofHours(1);
    private static final double JITTER = 0.2;

    Duration delayAfter(int attempts, Outcome outcome) {
        Duration asked = Collections.min(List.of(outcome.retryAfter(), MAX_RETRY_AFTER));
        if (outcome.kind() == Outcome.Kind.POSTPONED) {
            return asked;
        }
        double millis = Math.min(FIRST_DELAY.toMillis() * Math.pow(2, attempts - 1), (double) MAX_DELAY.toMillis());
        Duration backOff = Duration.ofMillis(Math.round(millis * random.nextDouble(1 - JITTER, 1 + JITTER)));
        return Collections.max(List.of(backOff, asked));
    }
}
