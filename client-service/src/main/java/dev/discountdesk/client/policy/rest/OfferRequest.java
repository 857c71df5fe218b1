package dev.discountdesk.client.policy.rest;

import dev.discountdesk.contracts.policy.Offer;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.ValueFields;
import org.jspecify.annotations.Nullable;

record OfferRequest(
        @Decimal @Nullable String percent,
        @Decimal @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        @Decimal @Nullable String months) {
    Offer toOffer(Faults faults) {
        ValueFields value = new ValueFields(percent, amount, currency, per);
        if (value.isOneOff()) {
            faults.at("months").forbid(months, "is not allowed " + value.besideOneOff());
            return new Offer(value.toValue(faults), null);
        }
        boolean hasValue = percent != null || amount != null || currency != null || per != null;
        return new Offer(
                hasValue ? value.toValue(faults) : null, faults.at("months").parse(months, Months::parse));
    }
}
