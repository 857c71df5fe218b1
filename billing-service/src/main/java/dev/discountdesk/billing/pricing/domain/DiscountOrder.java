package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import java.util.Arrays;
import java.util.Comparator;

/** The order in which discounts come off a charge: percentages, then amounts, then credits. */
public final class DiscountOrder {
    static final Comparator<DiscountType> BY_CODE_POINTS = (one, other) -> Arrays.compare(
            one.value().codePoints().toArray(), other.value().codePoints().toArray());

    private static final Comparator<Discount> BY_TYPE =
            Comparator.comparing(discount -> discount.track().type(), BY_CODE_POINTS);
    private static final Comparator<Discount> BY_DAY =
            Comparator.comparing(discount -> discount.period().from());
    private static final Comparator<Discount> BY_TYPE_AND_DAY = BY_TYPE.thenComparing(BY_DAY);
    private static final Comparator<Discount> OLDEST_FIRST = BY_DAY.thenComparing(BY_TYPE);

    /** Pricing and quotes take both kinds of credit alike. */
    static final Comparator<Discount> CALCULATED =
            Comparator.comparing(Step::of).thenComparing(BY_TYPE_AND_DAY);

    /** The credits that would end with the cycle are used before those that last. */
    public static final Comparator<Discount> RECORDED = Comparator.comparing(Step::of)
            .thenComparing(discount -> discount.value().lastsUntilUsed())
            .thenComparing((one, other) ->
                    (one.value().lastsUntilUsed() ? OLDEST_FIRST : BY_TYPE_AND_DAY).compare(one, other));

    private enum Step {
        PERCENTAGES,
        AMOUNTS,
        CREDITS;

        static Step of(Discount discount) {
            if (discount.value() instanceof Percent) {
                return PERCENTAGES;
            }
            return discount.value().isOneOff() ? CREDITS : AMOUNTS;
        }
    }

    private DiscountOrder() {}
}
