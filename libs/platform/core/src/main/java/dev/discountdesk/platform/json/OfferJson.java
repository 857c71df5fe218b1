package dev.discountdesk.platform.json;

import dev.discountdesk.contracts.policy.Offer;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Months;
import org.jspecify.annotations.Nullable;

record OfferJson(
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        @Nullable Months months) {
    static OfferJson of(Offer offer) {
        FlatValue value = offer.value() == null ? new FlatValue(null, null, null) : FlatValue.of(offer.value());
        return new OfferJson(value.percent(), value.amount(), value.currency(), value.per(), offer.months());
    }

    Offer toOffer() {
        return new Offer(
                percent == null && amount == null ? null : new FlatValue(percent, amount, currency, per).toValue(),
                months);
    }
}
