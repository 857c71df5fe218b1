package dev.discountdesk.billing.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Prices a charge day by day, exactly. Each day carries an equal share of it; that day's percentages compound on the
 * share; each fixed amount's daily share comes off; a day never goes below zero. The sum is rounded once, half up.
 */
public final class Pricing {
    private Pricing() {}

    /** Prices the charge under the discounts on its service, of which those outside the cycle are ignored. */
    public static PricedCharge price(Charge charge, Period cycle, List<Discount> onService) {
        List<Discount> discounts = onService.stream()
                .flatMap(discount -> discount.period().intersection(cycle).map(discount::during).stream())
                .toList();
        Money amount = charge.amount();
        // Dividing by the days of the cycle comes last, so that every step before it is exact.
        BigDecimal off = sumOverDays(amount.amount(), discounts)
                .divide(
                        BigDecimal.valueOf(cycle.days()),
                        amount.currency().getDefaultFractionDigits(),
                        RoundingMode.HALF_UP);
        return new PricedCharge(
                charge,
                new Money(off, amount.currency()),
                discounts.stream().map(Discount::id).toList());
    }

    /** Walks from one change in the active discounts to the next, since the days between are all alike. */
    private static BigDecimal sumOverDays(BigDecimal charge, List<Discount> discounts) {
        NavigableMap<LocalDate, List<Discount>> startingOn = new TreeMap<>();
        for (Discount discount : discounts) {
            startingOn
                    .computeIfAbsent(discount.period().from(), day -> new ArrayList<>())
                    .add(discount);
            startingOn.computeIfAbsent(discount.period().lastDay().plusDays(1), day -> new ArrayList<>());
        }
        BigDecimal sum = BigDecimal.ZERO;
        List<Discount> active = new ArrayList<>();
        for (Map.Entry<LocalDate, List<Discount>> change : startingOn.entrySet()) {
            LocalDate day = change.getKey();
            active.removeIf(discount -> !discount.period().contains(day));
            active.addAll(change.getValue());
            long days = ChronoUnit.DAYS.between(day, requireNonNullElse(startingOn.higherKey(day), day));
            sum = sum.add(off(charge, active).multiply(BigDecimal.valueOf(days)));
        }
        return sum;
    }

    /** What would come off if these discounts were active for the whole cycle. */
    private static BigDecimal off(BigDecimal charge, List<Discount> active) {
        BigDecimal left = charge;
        BigDecimal fixed = BigDecimal.ZERO;
        for (Discount discount : active) {
            if (discount.value() instanceof Percent percent) {
                left = left.multiply(percent.remainder());
            } else if (discount.value() instanceof FixedAmount amount) {
                fixed = fixed.add(amount.money().amount());
            }
        }
        return charge.subtract(left.subtract(fixed).max(BigDecimal.ZERO));
    }
}
