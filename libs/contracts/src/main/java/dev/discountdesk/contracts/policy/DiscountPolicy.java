package dev.discountdesk.contracts.policy;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.value.Percent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What may be granted. It judges new submissions and never touches granted discounts. What is absent limits nothing.
 *
 * @param maxCombinedPercent the most that all percentages on one service may take off one day together
 * @param maxBackdateDays how long before its submission a discount may start
 */
public record DiscountPolicy(
        @Nullable UnknownTypes unknownTypes,
        @Nullable Percent maxCombinedPercent,
        @Nullable Integer maxBackdateDays,
        @Nullable List<ListedType> types) {
    public static final int MAX_TYPES = 1000;
    public static final DiscountPolicy EMPTY = new DiscountPolicy(null, null, null, null);

    /** What becomes of an item whose type is not listed. */
    public enum UnknownTypes {
        ALLOW,
        WARN,
        REFUSE
    }

    /** The lowest of the {@link Formats} whose readers understand this policy. */
    public int format() {
        return types == null
                ? Formats.SECOND
                : types.stream().mapToInt(ListedType::format).max().orElse(Formats.SECOND);
    }
}
