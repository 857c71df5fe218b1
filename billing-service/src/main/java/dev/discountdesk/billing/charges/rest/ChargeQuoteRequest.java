package dev.discountdesk.billing.charges.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.billing.charges.application.QuoteCharge;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.rest.RefusalProblems;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Decimals;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.ItemRequest;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

record ChargeQuoteRequest(
        @Required @Nullable String clientId,
        @MaxEntries(OrderItem.MAX_PER_ORDER) @Nullable List<@Valid ItemRequest> items,
        @Required @Nullable String service,
        @Nullable String kind,
        @Required @Decimal @Nullable String amount,
        @Required @Nullable String from,
        @Required @Nullable String to)
        implements Request<QuoteCharge.Question> {
    static Fault faultOf(Refusal refusal) {
        return refusal.index() == Refusal.WHOLE_CALL && refusal.reason() != Refusal.Reason.CLIENT_NOT_FOUND
                ? RefusalProblems.at("#/" + refusal.reason().field(), refusal)
                : WhatIfRequest.faultOf(refusal);
    }

    @Override
    public QuoteCharge.@Nullable Question toCommand(Faults faults) {
        ClientId client = faults.at("clientId").parse(clientId, ClientId::new);
        List<OrderItem> parsed = faults.at("items").each(items, ItemRequest::toCommand);
        ServiceCode code = faults.at("service").parse(service, ServiceCode::single);
        ChargeKind chosen = faults.at("kind").parse(kind, Parameters.oneOf(ChargeKind.class));
        BigDecimal size = faults.at("amount").parse(amount, text -> Money.inRange(Decimals.parse(text)));
        Period days = faults.period(from, to);
        return client == null || code == null || size == null || days == null
                ? null
                : new QuoteCharge.Question(
                        client, parsed, code, requireNonNullElse(chosen, ChargeKind.RECURRING), size, days);
    }
}
