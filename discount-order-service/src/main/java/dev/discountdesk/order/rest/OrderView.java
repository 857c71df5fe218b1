package dev.discountdesk.order.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.AttributedOrder;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.LifeCycle;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.platform.http.Link;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@JsonInclude(JsonInclude.Include.ALWAYS)
public record OrderView(
        UUID id,
        ClientId clientId,
        @Nullable String reference,
        @Nullable String reason,
        @Nullable String confirmTo,
        List<OrderItem> items,
        DiscountOrder.State state,
        int submission,
        int revision,
        Instant createdAt,
        @Nullable Instant submittedAt,
        @Nullable String submittedBy,
        @Nullable String orderedBy,
        @Nullable Instant decidedAt,
        List<Violation> violations,
        @Nullable UUID importId,
        boolean awaitingApproval,
        boolean callerIsAuthor,
        @Nullable String approvedBy,
        @Nullable String declinedBy,
        @Nullable String declineReason,
        boolean withdrawn,
        @Nullable UUID reverses,
        @Nullable UUID reversedBy,
        Links links) {
    public static final String PATH = "/api/v1/discount-orders";

    /** Holds only the moves that the order's state allows. */
    public record Links(
            Link self,
            Link history,
            @Nullable Link edit,
            @Nullable Link submit,
            @Nullable Link discard,
            @Nullable Link approve,
            @Nullable Link decline,
            @Nullable Link withdraw,
            @Nullable Link reverse) {}

    public static OrderView of(AttributedOrder attributed) {
        DiscountOrder order = attributed.order();
        OrderContent content = order.content();
        LifeCycle lifeCycle = order.lifeCycle();
        String self = PATH + "/" + order.id();
        Links links = new Links(
                Link.get(self),
                Link.get(self + "/history"),
                lifeCycle.isOpen() ? new Link(self, "PUT") : null,
                lifeCycle.isOpen() ? new Link(self + "/submit", "POST") : null,
                lifeCycle.isDiscardable() ? new Link(self, "DELETE") : null,
                order.awaitsApproval() ? new Link(self + "/approve", "POST") : null,
                order.isDeclinable() ? new Link(self + "/decline", "POST") : null,
                lifeCycle.isOpen() ? new Link(self + "/withdraw", "POST") : null,
                Reversals.isReversible(order) && order.undoTrail().reversedBy() == null
                        ? new Link(self + "/reverse", "POST")
                        : null);
        return new OrderView(
                order.id(),
                content.clientId(),
                content.reference(),
                content.reason(),
                content.confirmTo(),
                content.items(),
                order.state(),
                lifeCycle.submission(),
                order.revision(),
                order.createdAt(),
                lifeCycle.submittedAt(),
                lifeCycle.submittedBy(),
                attributed.orderedBy(),
                lifeCycle.decidedAt(),
                order.violations(),
                order.importId(),
                order.awaitsApproval(),
                attributed.callerIsAuthor(),
                order.approval().approvedBy(),
                order.approval().declinedBy(),
                order.approval().declineReason(),
                lifeCycle.withdrawn(),
                order.undoTrail().reverses(),
                order.undoTrail().reversedBy(),
                links);
    }
}
