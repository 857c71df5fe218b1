package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The first day of a period on which some percentages take off the most.
 *
 * @param left what they leave of a whole on that day, exactly
 */
record CheapestDay(LocalDate day, BigDecimal left) {
    private record Change(LocalDate day, boolean isStart, BigDecimal factor) {}

    /** Amounts are ignored. Each of the discounts shares a day with the period. */
    static CheapestDay in(Period period, List<Neighbour> discounts) {
        CheapestDay cheapest = new CheapestDay(period.from(), BigDecimal.ONE);
        BigDecimal left = BigDecimal.ONE;
        for (Change change : changes(period, discounts)) {
            left = change.isStart() ? left.multiply(change.factor()) : without(change.factor(), left);
            if (change.isStart() && left.compareTo(cheapest.left) < 0) {
                cheapest = new CheapestDay(change.day(), left);
            }
            if (left.signum() == 0) {
                break;
            }
        }
        return cheapest;
    }

    /** The days of the period on which the discounts leave so little that it is {@code tooLittle}. Nothing always is. */
    static List<Period> allWhere(Predicate<BigDecimal> tooLittle, Period period, List<Neighbour> discounts) {
        List<Period> found = new ArrayList<>();
        List<Change> changes = changes(period, discounts);
        BigDecimal left = BigDecimal.ONE;
        // A factor of zero could not be divided out again, so those are counted apart.
        int zeros = 0;
        for (int index = 0; index < changes.size(); index++) {
            Change change = changes.get(index);
            if (change.factor().signum() == 0) {
                zeros += change.isStart() ? 1 : -1;
            } else {
                left = change.isStart() ? left.multiply(change.factor()) : without(change.factor(), left);
            }
            if (zeros > 0 || tooLittle.test(left)) {
                Period rest = new Period(change.day(), period.to());
                (index + 1 < changes.size() ? rest.before(changes.get(index + 1).day()) : Optional.of(rest))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** By day, ends before starts. */
    private static List<Change> changes(Period period, List<Neighbour> discounts) {
        List<Change> changes = new ArrayList<>();
        for (Neighbour discount : discounts) {
            if (discount.value() instanceof Percent percent) {
                Period days = discount.period().intersection(period).orElseThrow();
                changes.add(new Change(days.from(), true, percent.remainder()));
                period.after(days.lastDay())
                        .ifPresent(rest -> changes.add(new Change(rest.from(), false, percent.remainder())));
            }
        }
        changes.sort(Comparator.comparing(Change::day).thenComparing(Change::isStart));
        return changes;
    }

    /** Undoes a multiplication digit for digit, which costs far less than an exact division of decimals. */
    private static BigDecimal without(BigDecimal factor, BigDecimal product) {
        return new BigDecimal(product.unscaledValue().divide(factor.unscaledValue()), product.scale() - factor.scale());
    }
}
