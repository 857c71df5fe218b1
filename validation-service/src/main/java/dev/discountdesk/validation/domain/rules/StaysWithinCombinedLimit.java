package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.DayRule;
import dev.discountdesk.validation.domain.ItemContext;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Several modest percentages on one service compound to a large one. */
final class StaysWithinCombinedLimit implements DayRule {
    private static final String CODE = "EXCEEDS_COMBINED_LIMIT";
    private static final int DECIMALS = 4;

    @Override
    public Optional<Violation> check(ItemContext context) {
        Percent most = limit(context);
        if (most == null || !(context.item() instanceof OrderItem.Add add && add.value() instanceof Percent percent)) {
            return Optional.empty();
        }
        // The worst service, so that the percentage which is said to pass does so on all of them.
        return Neighbours.ofOtherTypes(context, add.period()).onEachService().stream()
                .map(others -> Map.entry(others, CheapestDay.in(add.period(), others.all())))
                .min(Comparator.comparing(each -> each.getValue().left()))
                .flatMap(worst -> check(worst.getKey(), worst.getValue(), percent, most, context));
    }

    @Override
    public Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context) {
        Percent most = limit(context);
        // A percentage that is above the limit by itself needs another value, not other days.
        if (most == null || !(add.value() instanceof Percent percent) || exceeds(percent.remainder(), most)) {
            return Optional.of(AllowedDays.ALL);
        }
        List<Period> full = new ArrayList<>();
        for (Neighbours others : Neighbours.ofOtherTypes(context, add.period()).onEachService()) {
            if (!others.isComplete()) {
                return Optional.empty();
            }
            full.addAll(CheapestDay.allWhere(
                    left -> exceeds(left.multiply(percent.remainder()), most), add.period(), others.all()));
        }
        return Optional.of(AllowedDays.outside(full));
    }

    /** A limit of 100 percent is none. */
    private static @Nullable Percent limit(ItemContext context) {
        Percent most = context.order().policy().terms().maxCombinedPercent();
        return most == null || most.remainder().signum() == 0 ? null : most;
    }

    private static boolean exceeds(BigDecimal left, Percent most) {
        return left.compareTo(most.remainder()) < 0;
    }

    private static Optional<Violation> check(
            Neighbours others, CheapestDay cheapest, Percent percent, Percent most, ItemContext context) {
        String service = Neighbours.words(others.service());
        BigDecimal left = cheapest.left().multiply(percent.remainder());
        if (exceeds(left, most)) {
            return Optional.of(context.error(
                    CODE,
                    "On " + cheapest.day() + " the percentages on " + service + " would take off "
                            + percentOff(left, RoundingMode.UP) + " percent together, and the limit is " + most + ". "
                            + (context.isMove()
                                    ? "A MOVE keeps its percentage, so move it to other days."
                                    : room(cheapest.left(), most))));
        }
        return others.isComplete()
                ? Optional.empty()
                : Optional.of(context.error(
                        CODE,
                        "There are too many discounts on " + service + " in "
                                + context.item().reach()
                                + " to check them against the combined limit. Fewer days may pass."));
    }

    private static String room(BigDecimal leftByOthers, Percent most) {
        BigDecimal mustStay = leftByOthers.compareTo(most.remainder()) <= 0
                ? BigDecimal.ONE
                : most.remainder().divide(leftByOthers, DECIMALS + 2, RoundingMode.UP);
        return mustStay.compareTo(BigDecimal.ONE) < 0
                ? "At most " + percentOff(mustStay, RoundingMode.DOWN) + " percent would pass."
                : "No further percentage would pass on that day.";
    }

    private static String percentOff(BigDecimal left, RoundingMode rounding) {
        return BigDecimal.ONE
                .subtract(left)
                .movePointRight(2)
                .setScale(DECIMALS, rounding)
                .stripTrailingZeros()
                .toPlainString();
    }
}
