package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.application.WhatIf;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.rest.RefusalProblems;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.ItemRequest;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import java.util.List;
import org.jspecify.annotations.Nullable;

record WhatIfRequest(
        @Required @Nullable String clientId,

        @NotEmpty @MaxEntries(OrderItem.MAX_PER_ORDER) @Nullable
        List<@Valid ItemRequest> items)
        implements Request<WhatIf.Question> {
    static Fault faultOf(Refusal refusal) {
        return RefusalProblems.at(
                refusal.index() == Refusal.WHOLE_CALL ? "#/clientId" : "#/items/" + refusal.index(), refusal);
    }

    @Override
    public WhatIf.@Nullable Question toCommand(Faults faults) {
        ClientId client = faults.at("clientId").parse(clientId, ClientId::new);
        List<OrderItem> parsed = faults.at("items").each(items, ItemRequest::toCommand);
        return client == null ? null : new WhatIf.Question(client, parsed);
    }
}
