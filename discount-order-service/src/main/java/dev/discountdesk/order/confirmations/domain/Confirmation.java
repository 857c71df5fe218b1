package dev.discountdesk.order.confirmations.domain;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A submission that asks for a mail, with what the order held at that time.
 *
 * @param approvalId the approval of its whole import that made this submission, if one did
 */
public record Confirmation(
        UUID orderId,
        int submission,
        @Nullable UUID importId,
        @Nullable UUID approvalId,
        String confirmTo,
        ClientId clientId,
        @Nullable String reference,
        List<OrderItem> items) {

    public record Key(UUID orderId, int submission) {}
}
