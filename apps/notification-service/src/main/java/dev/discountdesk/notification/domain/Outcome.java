package dev.discountdesk.notification.domain;

import java.time.Duration;
import java.util.Objects;

/**
 * How one attempt ended.
 *
 * @param reason for the operator; it holds no secret
 * @param retryAfter the least time before the next attempt
 * @param showsHealth whether the destination has shown that it works, whatever became of this delivery
 */
public record Outcome(Kind kind, String reason, Duration retryAfter, boolean showsHealth) {
    public static final Outcome DELIVERED = new Outcome(Kind.DELIVERED, "", Duration.ZERO);
    public static final Outcome REFUSED_BEFORE = dropped("The mail server has refused this address before.");
    private static final int MAX_REASON = 300;

    public enum Kind {
        DELIVERED,
        FAILED,
        /** There is nothing to send yet. */
        POSTPONED,
        /** The mail server has refused the address for good. */
        REFUSED,
        /** The receiver wants no more deliveries at all. */
        GONE,
        /** It is not to be sent. */
        DROPPED
    }

    public Outcome {
        reason = Lines.single(reason.substring(0, Math.min(reason.length(), MAX_REASON)));
    }

    public Outcome(Kind kind, String reason, Duration retryAfter) {
        this(kind, reason, retryAfter, kind == Kind.DELIVERED || kind == Kind.REFUSED);
    }

    /** A failure whose cause is this one event or mailbox. */
    public static Outcome rejected(String reason, Duration retryAfter) {
        return new Outcome(Kind.FAILED, reason, retryAfter, true);
    }

    public static Outcome failed(String reason) {
        return new Outcome(Kind.FAILED, reason, Duration.ZERO);
    }

    public static Outcome failed(Throwable failure) {
        return failed(Objects.requireNonNullElse(failure.getMessage(), "The connection failed."));
    }

    public static Outcome refused(String reason) {
        return new Outcome(Kind.REFUSED, reason, Duration.ZERO);
    }

    public static Outcome dropped(String reason) {
        return new Outcome(Kind.DROPPED, reason, Duration.ZERO);
    }
}
