package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * Where an order stands with the second person that the policy asks for. It awaits approval, is approved, is declined,
 * or none of these.
 */
@Embeddable
public record Approval(
        boolean awaitingApproval,
        @Nullable String approvedBy,
        @Nullable String declinedBy,
        @Nullable String declineReason) {
    static final Approval NONE = new Approval(false, null, null, null);

    private static final String REQUIRED = "APPROVAL_REQUIRED";

    Approval give(Stamp approver, Authors authors) {
        require(awaitingApproval, "approved");
        authors.requireApprover(approver);
        return new Approval(false, approver.by(), null, null);
    }

    /** A decline also takes back an approval that was given, if another rule has since refused the order. */
    boolean isDeclinableIn(DiscountOrder.State state) {
        return state == DiscountOrder.State.INVALID && (awaitingApproval || approvedBy != null);
    }

    Approval decline(DiscountOrder.State state, Stamp approver, Authors authors, String reason) {
        require(isDeclinableIn(state), "declined");
        authors.requireOther(approver);
        return new Approval(false, null, approver.by(), reason);
    }

    /** An approval stays until the order is edited. A decline lasts only until the next submission. */
    Approval onSubmit() {
        return new Approval(false, approvedBy, null, null);
    }

    /** An order awaits approval if nothing else is wrong with it. */
    Approval on(Verdict verdict) {
        boolean lacksOnlyApproval = verdict instanceof Verdict.Invalidated
                && Violation.noneBlocks(verdict.violations().stream()
                        .filter(violation -> !violation.code().equals(REQUIRED))
                        .toList());
        return new Approval(lacksOnlyApproval, approvedBy, null, null);
    }

    /** Version 1.0 edits and submits an order without clearing the flag, so it counts only while the order is INVALID. */
    Approval in(DiscountOrder.State state) {
        return state == DiscountOrder.State.INVALID ? this : notAwaited();
    }

    Approval notAwaited() {
        return new Approval(false, approvedBy, declinedBy, declineReason);
    }

    private static void require(boolean isAllowed, String move) {
        if (!isAllowed) {
            throw OrderException.stateConflict(move, "does not await approval");
        }
    }
}
