package dev.discountdesk.contracts.value;

import java.math.BigDecimal;

/** Above 0 and at most 100, with at most 4 decimals. */
public record Percent(BigDecimal value) implements DiscountValue {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int MAX_DECIMALS = 4;

    public Percent {
        if (value.signum() <= 0 || value.compareTo(HUNDRED) > 0) {
            throw new InvalidValueException("OUT_OF_RANGE", "must be above 0 and at most 100.");
        }
        value = value.stripTrailingZeros();
        if (value.scale() > MAX_DECIMALS) {
            throw new InvalidValueException("TOO_PRECISE", "must have at most " + MAX_DECIMALS + " decimals.");
        }
    }

    public static Percent parse(String text) {
        return new Percent(Decimals.parse(text));
    }

    /** What is left of a whole: 0.85 for 15 percent. */
    public BigDecimal remainder() {
        return HUNDRED.subtract(value).movePointLeft(2);
    }

    @Override
    public String toString() {
        return value.toPlainString();
    }
}
