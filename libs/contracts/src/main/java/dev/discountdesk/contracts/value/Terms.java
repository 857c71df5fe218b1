package dev.discountdesk.contracts.value;

import dev.discountdesk.contracts.Formats;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a discount gives, apart from where and when. Orders, books and reversals pass it on whole, so they keep a field
 * that is added here.
 *
 * @param appliesTo the kinds of charge that a percentage or a credit comes off, in place of the default
 */
public record Terms(DiscountValue value, @Nullable Set<ChargeKind> appliesTo) {
    public Terms {
        if (appliesTo != null) {
            if (appliesTo.isEmpty() || !(value instanceof Percent || value.isOneOff())) {
                throw new IllegalArgumentException(value + " cannot apply to " + appliesTo);
            }
            appliesTo = Collections.unmodifiableSet(EnumSet.copyOf(appliesTo));
        }
    }

    public Terms(DiscountValue value) {
        this(value, null);
    }

    /** By default a credit comes off every kind of charge, and anything else off recurring ones only. */
    public boolean comesOff(ChargeKind kind) {
        return appliesTo == null ? value.isOneOff() || kind == ChargeKind.RECURRING : appliesTo.contains(kind);
    }

    /** The lowest of the {@link Formats} whose readers understand these terms. */
    public int format() {
        if (appliesTo != null || value.lastsUntilUsed()) {
            return Formats.THIRD;
        }
        return value instanceof FixedAmount fixed && fixed.per() != Per.CYCLE ? Formats.SECOND : Formats.FIRST;
    }
}
