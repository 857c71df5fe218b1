package dev.discountdesk.platform.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.discountdesk.contracts.policy.Offer;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Terms;
import org.jspecify.annotations.Nullable;

final class OfferJson extends FlatTerms {
    private @Nullable Months months;

    @JsonCreator
    private OfferJson() {
        super(null);
    }

    OfferJson(Offer offer) {
        super(offer.value() == null ? null : new Terms(offer.value()));
        months = offer.months();
    }

    Offer toOffer() {
        FlatValue value = value();
        return new Offer(value.percent() == null && value.amount() == null ? null : value.toValue(), months);
    }
}
