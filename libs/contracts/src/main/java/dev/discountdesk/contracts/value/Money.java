package dev.discountdesk.contracts.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;

/** At least 0 and below 10^12, with exactly as many decimals as its currency has. */
public record Money(BigDecimal amount, Currency currency) {
    private static final BigDecimal LIMIT = BigDecimal.TEN.pow(12);

    public Money {
        int decimals = currency.getDefaultFractionDigits();
        BigDecimal shortest = inRange(amount).stripTrailingZeros();
        if (shortest.scale() > decimals) {
            throw new InvalidValueException(
                    "TOO_PRECISE", "must have at most " + decimals + " decimals in " + currency + ".");
        }
        amount = shortest.setScale(decimals, RoundingMode.UNNECESSARY);
    }

    /** The checks that need no currency. */
    public static BigDecimal inRange(BigDecimal amount) {
        if (amount.signum() < 0 || amount.compareTo(LIMIT) >= 0) {
            throw new InvalidValueException("OUT_OF_RANGE", "must be at least 0 and below 10^12.");
        }
        return amount;
    }

    static boolean isPositiveAndInRange(BigDecimal amount) {
        return amount.signum() > 0 && amount.compareTo(LIMIT) < 0;
    }

    public Money minus(Money other) {
        if (!currency.equals(other.currency)) {
            throw new IllegalArgumentException("Cannot take " + other + " from " + this);
        }
        return new Money(amount.subtract(other.amount), currency);
    }

    @Override
    public String toString() {
        return amount.toPlainString() + " " + currency;
    }
}
