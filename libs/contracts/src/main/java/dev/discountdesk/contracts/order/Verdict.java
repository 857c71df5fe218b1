package dev.discountdesk.contracts.order;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.value.ClientId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The answer to one submission, and the data of its event. The violations settle which of the two it is. */
public sealed interface Verdict {
    UUID orderId();

    UUID submissionId();

    int submission();

    ClientId clientId();

    List<Violation> violations();

    Instant decidedAt();

    String eventType();

    /** Who approved a validated order, if anybody did. */
    default @Nullable String approvedBy() {
        return null;
    }

    /** The discounts that a validated order ended, each cut to the days that it lost. Null if none is recorded. */
    default @Nullable List<Discount> endedDays() {
        return null;
    }

    /** The same verdict, with what only a validated one records. */
    default Verdict with(@Nullable String approvedBy, @Nullable List<Discount> endedDays) {
        return this instanceof Validated
                ? new Validated(
                        orderId(),
                        submissionId(),
                        submission(),
                        clientId(),
                        violations(),
                        decidedAt(),
                        approvedBy,
                        endedDays)
                : this;
    }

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

    /** A verdict that also records what undoing the order takes: the days that its changes removed. */
    static Verdict on(
            Submission submission, List<Violation> violations, List<DiscountChange> changes, Instant decidedAt) {
        List<Discount> endedDays = new ArrayList<>();
        for (DiscountChange change : changes) {
            if (change instanceof DiscountChange.Ended ended) {
                endedDays.add(ended.discount().during(ended.removedDays()));
            }
        }
        return on(submission, violations, decidedAt)
                .with(submission.approvedBy(), endedDays.isEmpty() ? null : endedDays);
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
            Instant decidedAt,
            @Nullable String approvedBy,
            @Nullable List<Discount> endedDays)
            implements Verdict {
        public static final String EVENT_TYPE = "OrderValidated";

        public Validated {
            if (!Violation.noneBlocks(violations)) {
                throw new IllegalArgumentException("A validated order has no errors.");
            }
            endedDays = endedDays == null ? null : List.copyOf(endedDays);
        }

        public Validated(
                UUID orderId,
                UUID submissionId,
                int submission,
                ClientId clientId,
                List<Violation> violations,
                Instant decidedAt) {
            this(orderId, submissionId, submission, clientId, violations, decidedAt, null, null);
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
