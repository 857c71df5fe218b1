package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.MailAddresses;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.ItemRequest;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import dev.discountdesk.spreadsheets.read.Row;
import jakarta.validation.Valid;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** One row of an order file. Its command is an order of that one item. */
public record OrderRowRequest(
        @Required @Nullable String client,
        @CodePointLength(max = Text.MAX_SHORT) @Nullable String reference,
        @CodePointLength(max = Text.MAX_REASON) @Nullable String reason,
        @Nullable String confirmTo,
        @Valid ItemRequest item)
        implements Request<OrderContent> {

    static OrderRowRequest of(Row row) {
        return new OrderRowRequest(
                row.valueOrText(OrderColumns.CLIENT),
                row.valueOrText(OrderColumns.REFERENCE),
                row.valueOrText(OrderColumns.REASON),
                row.valueOrText(OrderColumns.CONFIRM_TO),
                OrderColumns.itemOf(row));
    }

    @Override
    public @Nullable OrderContent toCommand(Faults faults) {
        ClientId id = faults.at("client").parse(client, ClientId::new);
        OrderItem parsed = item.toCommand(faults.at("item"));
        String address = faults.at("confirmTo").parse(confirmTo, MailAddresses::checked);
        return id == null || parsed == null ? null : new OrderContent(id, reference, reason, List.of(parsed), address);
    }
}
