package dev.discountdesk.contracts.value;

import org.jspecify.annotations.Nullable;

/** A {@link DiscountValue} as JSON, CSV and table columns spell it: a percent, or an amount with its currency. */
public record FlatValue(
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency) {
    public static FlatValue of(DiscountValue value) {
        return value instanceof FixedAmount fixed
                ? new FlatValue(
                        null,
                        fixed.money().amount().toPlainString(),
                        fixed.money().currency().getCurrencyCode())
                : new FlatValue(value.toString(), null, null);
    }

    public DiscountValue toValue() {
        if (percent != null && amount == null) {
            return Percent.parse(percent);
        }
        if (percent == null && amount != null && currency != null) {
            return new FixedAmount(new Money(Decimals.parse(amount), Currencies.parse(currency)));
        }
        throw new IllegalArgumentException("A discount needs either a percent, or an amount with a currency.");
    }
}
