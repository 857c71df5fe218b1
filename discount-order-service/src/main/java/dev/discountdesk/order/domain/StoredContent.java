package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.value.ClientId;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * An order's {@link OrderContent} as the database holds it. A damaged row still loads in this form, so that it fails
 * only the requests that need its content, and not the batch that it was read with.
 */
@Embeddable
public record StoredContent(
        String clientId,
        @Nullable String reference,
        @Nullable String reason,
        @Nullable String confirmTo,
        StoredList.Items items,
        int itemCount) {

    static StoredContent of(OrderContent content) {
        return new StoredContent(
                content.clientId().value(),
                content.reference(),
                content.reason(),
                content.confirmTo(),
                new StoredList.Items(content.items(), null),
                content.items().size());
    }

    boolean isReadable() {
        return items.isReadable() && ClientId.isValid(clientId);
    }

    OrderContent read() {
        return new OrderContent(new ClientId(clientId), reference, reason, items.entries(), confirmTo);
    }
}
