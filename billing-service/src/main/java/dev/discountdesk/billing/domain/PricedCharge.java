package dev.discountdesk.billing.domain;

import dev.discountdesk.contracts.value.Money;
import java.util.List;
import java.util.UUID;

public record PricedCharge(Charge charge, Money discount, List<UUID> discountIds) {
    public Money net() {
        return charge.amount().minus(discount);
    }
}
