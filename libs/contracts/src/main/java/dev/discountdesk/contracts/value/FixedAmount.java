package dev.discountdesk.contracts.value;

import java.math.BigDecimal;

/** An amount off each bill cycle, off each calendar month, or as a one-off credit. */
public record FixedAmount(Money money, Per per) implements DiscountValue {
    public FixedAmount {
        inRange(money.amount());
    }

    /** An amount off a whole bill cycle. */
    public FixedAmount(Money money) {
        this(money, Per.CYCLE);
    }

    /** The checks that need no currency. */
    public static BigDecimal inRange(BigDecimal amount) {
        if (!Money.isPositiveAndInRange(amount)) {
            throw new InvalidValueException("OUT_OF_RANGE", "must be above 0 and below 10^12.");
        }
        return amount;
    }
}
