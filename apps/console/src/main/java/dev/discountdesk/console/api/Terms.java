package dev.discountdesk.console.api;

import org.jspecify.annotations.Nullable;

/**
 * What a discount, an item or an offer gives: a percentage, or an amount in a currency.
 *
 * @param per what an amount is for; a whole cycle if absent
 */
public record Terms(
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per) {

    public static final Terms NONE = new Terms(null, null, null, null);

    public static Terms of(Unit unit, @Nullable String figure, @Nullable String currency) {
        return unit == Unit.PERCENT
                ? new Terms(figure, null, null, null)
                : new Terms(null, figure, currency, unit.per());
    }

    public Unit unit() {
        return amount == null ? Unit.PERCENT : Unit.ofPer(per);
    }

    public @Nullable String figure() {
        return amount == null ? percent : amount;
    }
}
