package dev.discountdesk.contracts.value;

import java.math.BigDecimal;

/** An amount off a whole bill cycle, prorated by the days that the discount is active. */
public record FixedAmount(Money money) implements DiscountValue {
    public FixedAmount {
        inRange(money.amount());
    }

    /** The checks that need no currency. */
    public static BigDecimal inRange(BigDecimal amount) {
        if (!Money.isPositiveAndInRange(amount)) {
            throw new InvalidValueException("OUT_OF_RANGE", "must be above 0 and below 10^12.");
        }
        return amount;
    }
}
