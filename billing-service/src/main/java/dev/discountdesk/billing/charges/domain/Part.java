package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.contracts.value.DiscountType;
import java.math.BigDecimal;
import java.util.UUID;

/** What one discount took off a line. It is never zero. */
public record Part(UUID discountId, DiscountType type, BigDecimal amount) {
    Part plus(Part other) {
        return new Part(discountId, type, amount.add(other.amount));
    }

    Part negate() {
        return new Part(discountId, type, amount.negate());
    }
}
