package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.MailAddresses;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.ItemRequest;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** The body of a create, an edit or a preview. */
public record OrderRequest(
        @Required @Nullable String clientId,
        @CodePointLength(max = Text.MAX_SHORT) @Nullable String reference,
        @CodePointLength(max = Text.MAX_REASON) @Nullable String reason,

        @NotEmpty @MaxEntries(OrderItem.MAX_PER_ORDER) @Nullable
        List<@Valid ItemRequest> items,

        @Nullable String confirmTo)
        implements Request<OrderContent> {

    @Override
    public @Nullable OrderContent toCommand(Faults faults) {
        ClientId client = faults.at("clientId").parse(clientId, ClientId::new);
        List<OrderItem> parsed = faults.at("items").each(items, ItemRequest::toCommand);
        String address = faults.at("confirmTo").parse(confirmTo, MailAddresses::checked);
        return client == null ? null : new OrderContent(client, reference, reason, parsed, address);
    }
}
