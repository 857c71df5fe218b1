package dev.discountdesk.contracts.value;

import dev.discountdesk.contracts.Formats;

/**
 * What a discount gives, apart from where and when. Orders, books and reversals pass it on whole, so they keep a field
 * that is added here.
 */
public record Terms(DiscountValue value) {
    /** The lowest of the {@link Formats} whose readers understand these terms. */
    public int format() {
        if (value.lastsUntilUsed()) {
            return Formats.THIRD;
        }
        return value instanceof FixedAmount fixed && fixed.per() != Per.CYCLE ? Formats.SECOND : Formats.FIRST;
    }
}
