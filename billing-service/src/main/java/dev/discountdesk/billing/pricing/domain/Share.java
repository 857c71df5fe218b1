package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.value.Period;
import java.util.UUID;

/**
 * What was taken of a {@code CYCLE} or {@code MONTH} amount on each of some days. A day's share of a monthly amount
 * depends on the length of its month, so this holds for those of the days that lie in a month of that length.
 */
public record Share(UUID discountId, Period days, int monthLength, Fraction perDay) {
    public Share negate() {
        return new Share(discountId, days, monthLength, perDay.negate());
    }
}
