package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.platform.request.Faults;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The amount of a charge, which is negative for a refund or a credit note. */
public record SignedAmount(Money size, boolean isNegative) {
    /** Reads the fields {@code amount} and {@code currency} of that place. Gives null if they have a fault. */
    public static @Nullable SignedAmount read(@Nullable String amount, @Nullable String currency, Faults faults) {
        Money size = faults.money(amount, currency, SignedAmount::withoutSign);
        return size == null
                ? null
                : new SignedAmount(size, hasMinus(amount) && size.amount().signum() != 0);
    }

    /** For an amount that has a fault, this is the best guess. */
    public static boolean isNegative(@Nullable SignedAmount read, @Nullable String written) {
        return read == null ? hasMinus(written) : read.isNegative;
    }

    private static boolean hasMinus(@Nullable String amount) {
        return amount != null && amount.startsWith("-");
    }

    private static BigDecimal withoutSign(BigDecimal amount) {
        try {
            return Money.inRange(amount.abs());
        } catch (InvalidValueException outOfRange) {
            throw new InvalidValueException(outOfRange.code(), "must be above -10^12 and below 10^12.");
        }
    }
}
