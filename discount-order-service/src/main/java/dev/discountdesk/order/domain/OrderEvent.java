package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an order's history.
 *
 * @param revision the revision that it gave the order
 */
public record OrderEvent(UUID orderId, int revision, Kind kind, Stamp stamp, int submission, Detail detail) {
    public enum Kind {
        CREATED,
        EDITED,
        SUBMITTED,
        VALIDATED,
        INVALIDATED,
        APPROVED,
        DECLINED,
        WITHDRAWN
    }

    /**
     * What an entry records beyond who did what.
     *
     * @param content what the order held, for the events of callers
     * @param violations what was found, for the events of verdicts, and what an approver answered
     */
    public record Detail(
            @Nullable OrderContent content,
            @Nullable List<Violation> violations,
            @Nullable String declineReason,
            @Nullable String withdrawReason) {
        public static final Detail NONE = new Detail(null, null, null, null);
    }

    static OrderEvent of(Verdict verdict, UUID orderId, int revision, int submission) {
        Kind kind = verdict instanceof Verdict.Validated ? Kind.VALIDATED : Kind.INVALIDATED;
        Stamp stamp = new Stamp(verdict.decidedAt(), Roles.VALIDATION_SERVICE, null);
        return new OrderEvent(
                orderId, revision, kind, stamp, submission, new Detail(null, verdict.violations(), null, null));
    }
}
