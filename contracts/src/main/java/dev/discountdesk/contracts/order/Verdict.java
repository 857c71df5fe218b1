package dev.discountdesk.contracts.order;

import dev.discountdesk.contracts.value.ClientId;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The answer to one submission, and the data of its event. The violations settle which of the two it is. */
public sealed interface Verdict {
    UUID orderId();

    UUID submissionId();

    int submission();

    ClientId clientId();

    List<Violation> violations();

    Instant decidedAt();

    String eventType();

    /** Derived from the submission, so that a verdict that is published again is the same event. */
    default UUID eventId() {
        return DerivedIds.of(submissionId(), "verdict");
    }

    static Verdict on(Submission submission, List<Violation> violations, Instant decidedAt) {
        return of(
                submission.orderId(),
                submission.submissionId(),
                submission.submission(),
                submission.clientId(),
                violations,
                decidedAt);
    }

    static Verdict of(
            UUID orderId,
            UUID submissionId,
            int submission,
            ClientId clientId,
            List<Violation> violations,
            Instant decidedAt) {
        return Violation.noneBlocks(violations)
                ? new Validated(orderId, submissionId, submission, clientId, List.copyOf(violations), decidedAt)
                : new Invalidated(orderId, submissionId, submission, clientId, List.copyOf(violations), decidedAt);
    }

    /** Every item is in effect. Any violations are warnings. */
    record Validated(
            UUID orderId,
            UUID submissionId,
            int submission,
            ClientId clientId,
            List<Violation> violations,
            Instant decidedAt)
            implements Verdict {
        public static final String EVENT_TYPE = "OrderValidated";

        public Validated {
            if (!Violation.noneBlocks(violations)) {
                throw new IllegalArgumentException("A validated order has no errors.");
            }
        }

        @Override
        public String eventType() {
            return EVENT_TYPE;
        }
    }

    /** No item is in effect. */
    record Invalidated(
            UUID orderId,
            UUID submissionId,
            int submission,
            ClientId clientId,
            List<Violation> violations,
            Instant decidedAt)
            implements Verdict {
        public static final String EVENT_TYPE = "OrderInvalidated";

        public Invalidated {
            if (Violation.noneBlocks(violations)) {
                throw new IllegalArgumentException("An invalid order says what is wrong.");
            }
        }

        @Override
        public String eventType() {
            return EVENT_TYPE;
        }
    }
}
