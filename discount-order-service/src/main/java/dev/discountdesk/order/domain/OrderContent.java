package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a caller writes into an order. It may break any business rule: that is for the verdict to say. */
public record OrderContent(
        ClientId clientId,
        @Nullable String reference,
        @Nullable String reason,
        List<OrderItem> items) {
    public OrderContent {
        items = List.copyOf(items);
    }
}
