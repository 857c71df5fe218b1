package dev.discountdesk.notification.domain;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * Shares out the attempts that may be under way to one destination, so that failing deliveries neither flood it nor
 * keep the others waiting. It is not thread-safe.
 *
 * <ul>
 *   <li>A slot rests after a failure, which bounds the load on a destination that is down.
 *   <li>It does not rest after a first attempt while the destination is known to work: then the fault is that delivery's.
 *   <li>Retries never hold all the slots.
 *   <li>After a failure the newest deliveries go first, so that a good one need not wait behind a backlog of bad ones.
 * </ul>
 */
public final class Slots {
    private static final int ALL = 16;
    private static final int FOR_RETRIES = 12;
    private static final Duration SHORTEST_REST = Duration.ofSeconds(1);
    private static final Duration LONGEST_REST = Duration.ofMinutes(1);
    private static final Duration HEALTH_LASTS = Duration.ofSeconds(10);

    /** What may be started now. {@code retries} is a part of {@code attempts}. */
    public record Room(int attempts, int retries, boolean isNewestFirst) {}

    private int taken;
    private int takenByRetries;
    private boolean hasJustFailed;
    private Instant healthyUntil = Instant.MIN;

    public Room room() {
        return new Room(ALL - taken, Math.min(ALL - taken, FOR_RETRIES - takenByRetries), hasJustFailed);
    }

    public void take(Delivery attempted) {
        taken++;
        takenByRetries += isRetry(attempted) ? 1 : 0;
    }

    /** Notes how an attempt ended, and gives the time for which its slot rests before it is freed. */
    public Duration end(Delivery attempted, Outcome outcome, Instant now) {
        if (outcome.showsHealth()) {
            healthyUntil = now.plus(HEALTH_LASTS);
        }
        hasJustFailed = outcome.kind() == Outcome.Kind.FAILED;
        if (!hasJustFailed) {
            return Duration.ZERO;
        }
        if (now.isBefore(healthyUntil)) {
            return isRetry(attempted) ? SHORTEST_REST : Duration.ZERO;
        }
        return Collections.max(List.of(SHORTEST_REST, Collections.min(List.of(outcome.retryAfter(), LONGEST_REST))));
    }

    public void free(Delivery attempted) {
        taken--;
        takenByRetries -= isRetry(attempted) ? 1 : 0;
    }

    private static boolean isRetry(Delivery attempted) {
        return attempted.attempts() > 1;
    }
}
