package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.validation.domain.ItemContext;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Tells a person who writes an order what an item's percentage comes to together with the others on its service. */
public final class CombinedPercent {
    private static final int DECIMALS = 2;

    private CombinedPercent() {}

    /** Empty if the item is no percentage, meets no other, or meets more than were read. */
    public static List<Preview.Combined> of(ItemContext context) {
        if (!(context.item() instanceof OrderItem.Add add && add.value() instanceof Percent percent)) {
            return List.of();
        }
        List<Neighbours> services =
                Neighbours.ofOtherTypesInWholeOrder(context, add.period()).onEachService();
        BigDecimal leftByOthers = services.stream()
                .map(others -> CheapestDay.in(add.period(), others.all()).left())
                .reduce(BigDecimal.ONE, BigDecimal::min);
        if (!services.stream().allMatch(Neighbours::isComplete) || leftByOthers.compareTo(BigDecimal.ONE) == 0) {
            return List.of();
        }
        BigDecimal left = leftByOthers.multiply(percent.remainder());
        BigDecimal off = BigDecimal.ONE.subtract(left).movePointRight(2).setScale(DECIMALS, RoundingMode.HALF_UP);
        return List.of(new Preview.Combined(
                Violation.itemPointer(context.index()), off.stripTrailingZeros().toPlainString()));
    }
}
