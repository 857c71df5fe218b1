package dev.discountdesk.contracts.value;

import org.jspecify.annotations.Nullable;

/**
 * A {@link DiscountValue} as JSON, CSV and table columns spell it: a percent, or an amount with its currency.
 *
 * @param per the name of a {@link Per}, or null for the default, {@code CYCLE}
 */
public record FlatValue(
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per) {
    public FlatValue(@Nullable String percent, @Nullable String amount, @Nullable String currency) {
        this(percent, amount, currency, null);
    }

    public static FlatValue of(DiscountValue value) {
        return value instanceof FixedAmount fixed
                ? new FlatValue(
                        null,
                        fixed.money().amount().toPlainString(),
                        fixed.money().currency().getCurrencyCode(),
                        fixed.per() == Per.CYCLE ? null : fixed.per().name())
                : new FlatValue(value.toString(), null, null);
    }

    public DiscountValue toValue() {
        if (percent != null && amount == null && per == null) {
            return Percent.parse(percent);
        }
        if (percent == null && amount != null && currency != null) {
            return new FixedAmount(
                    new Money(Decimals.parse(amount), Currencies.parse(currency)),
                    per == null ? Per.CYCLE : Per.valueOf(per));
        }
        throw new IllegalArgumentException("A discount needs either a percent, or an amount with a currency.");
    }
}
