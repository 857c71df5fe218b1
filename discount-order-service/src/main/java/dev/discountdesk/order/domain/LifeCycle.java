package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.order.domain.DiscountOrder.State;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How far an order has come on its way to a verdict. Each move checks that the state allows it.
 *
 * <pre>
 * DRAFT --submit--&gt; DRAFT, awaiting its verdict --decide--&gt; VALIDATED
 *   ^                       ^ submit      |
 *   +--------edit------- INVALID &lt;--------+
 * </pre>
 *
 * @param submission how often the order has been submitted
 * @param withdrawn whether it was put away for good, in the state that it had
 */
@Embeddable
public record LifeCycle(
        @Enumerated(EnumType.STRING) State state,
        int submission,
        @Nullable UUID submissionId,
        @Nullable Instant submittedAt,
        @Nullable String submittedBy,
        @Nullable Instant decidedAt,
        StoredList.Violations violations,
        boolean withdrawn) {
    private static final StoredList.Violations NO_VIOLATIONS = new StoredList.Violations(List.of(), null);

    static final LifeCycle NEW = new LifeCycle(State.DRAFT, 0, null, null, null, null, NO_VIOLATIONS, false);

    LifeCycle edit() {
        require(isOpen(), "edited");
        return new LifeCycle(State.DRAFT, submission, null, null, null, null, NO_VIOLATIONS, false);
    }

    LifeCycle submit(UUID newSubmissionId, Stamp stamp) {
        require(isOpen(), "submitted");
        return new LifeCycle(
                State.DRAFT, submission + 1, newSubmissionId, stamp.at(), stamp.by(), null, NO_VIOLATIONS, false);
    }

    LifeCycle decide(Verdict verdict) {
        require(awaits(verdict), "decided");
        return new LifeCycle(
                verdict instanceof Verdict.Validated ? State.VALIDATED : State.INVALID,
                submission,
                submissionId,
                submittedAt,
                submittedBy,
                verdict.decidedAt(),
                new StoredList.Violations(verdict.violations(), null),
                false);
    }

    LifeCycle withdraw() {
        require(isOpen(), "withdrawn");
        return new LifeCycle(state, submission, submissionId, submittedAt, submittedBy, decidedAt, violations, true);
    }

    /** False for a verdict that is repeated, or is on an earlier submission. */
    boolean awaits(Verdict verdict) {
        return awaitsVerdict() && verdict.submissionId().equals(submissionId);
    }

    boolean awaitsVerdict() {
        return state == State.DRAFT && submittedAt != null;
    }

    /** Whether the order can be edited, submitted and withdrawn. */
    public boolean isOpen() {
        return state != State.VALIDATED && !awaitsVerdict() && !withdrawn;
    }

    /** An order that was never submitted may be removed without a trace. */
    public boolean isDiscardable() {
        return submission == 0 && !withdrawn;
    }

    void requireNotWithdrawn(String move) {
        if (withdrawn) {
            throw OrderException.stateConflict(move, "has been withdrawn");
        }
    }

    /** Refuses a move that is not allowed, and tells the caller what about the state is in the way. */
    void require(boolean isAllowed, String move) {
        requireNotWithdrawn(move);
        if (!isAllowed) {
            String why = state == State.VALIDATED ? "is VALIDATED, which is final" : "has been submitted before";
            throw OrderException.stateConflict(move, awaitsVerdict() ? "awaits its verdict" : why);
        }
    }
}
