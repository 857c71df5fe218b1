package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Total;
import dev.discountdesk.contracts.value.DiscountType;
import java.util.Currency;

public record TotalView(Currency currency, DiscountType type, String discount) {
    public static TotalView of(Total total) {
        return new TotalView(total.currency(), total.type(), total.discount().toPlainString());
    }
}
