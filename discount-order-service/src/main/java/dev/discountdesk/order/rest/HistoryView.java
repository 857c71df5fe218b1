package dev.discountdesk.order.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code reason} of a DECLINED or WITHDRAWN entry is the one given for that move, and not the order's. */
record HistoryView(
        OrderEvent.Kind event,
        Instant at,
        String by,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        String subject,

        int submission,
        @JsonUnwrapped @Nullable OrderContent content,
        @Nullable List<Violation> violations,
        @Nullable String declineReason,
        @Nullable String withdrawReason) {
    static HistoryView of(OrderEvent event) {
        OrderContent content = event.detail().content();
        String declineReason = event.detail().declineReason();
        String withdrawReason = event.detail().withdrawReason();
        String reason = withdrawReason == null ? declineReason : withdrawReason;
        return new HistoryView(
                event.kind(),
                event.stamp().at(),
                event.stamp().by(),
                event.stamp().subject(),
                event.submission(),
                content == null || reason == null
                        ? content
                        : new OrderContent(
                                content.clientId(), content.reference(), reason, content.items(), content.confirmTo()),
                event.detail().violations(),
                declineReason,
                withdrawReason);
    }
}
