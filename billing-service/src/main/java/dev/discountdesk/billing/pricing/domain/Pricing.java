package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Prices one charge.
 *
 * <ol>
 *   <li>Each day of the charge's period carries an equal share of it.
 *   <li>That day's percentages come off, each from what is left.
 *   <li>The daily share of each amount for a cycle or a month comes off, as far as anything is left.
 *   <li>One-off credits come off what is left of the whole charge.
 * </ol>
 *
 * <p>Every amount is kept as a numerator over one denominator, which the days of the charge, of the cycle and of any
 * month all divide. So nothing is rounded before the end.
 */
public final class Pricing {
    static final Comparator<DiscountType> BY_CODE_POINTS = (one, other) -> Arrays.compare(
            one.value().codePoints().toArray(), other.value().codePoints().toArray());

    private static final Comparator<Discount> IN_TURN = Comparator.comparing(Step::of)
            .thenComparing(discount -> discount.track().type(), BY_CODE_POINTS)
            .thenComparing(discount -> discount.period().from());

    private enum Step {
        PERCENTAGES,
        AMOUNTS,
        ONE_OFF_CREDITS;

        static Step of(Discount discount) {
            if (discount.value() instanceof Percent) {
                return PERCENTAGES;
            }
            return discount.value().isOneOff() ? ONE_OFF_CREDITS : AMOUNTS;
        }
    }

    private final Charge charge;
    private final Period cycle;
    private final Period period;
    private final long denominator;
    private final List<Discount> discounts;
    /** What each discount has taken off so far. */
    private final List<BigDecimal> taken;

    private Pricing(Charge charge, Period cycle, List<Discount> onService) {
        this.charge = charge;
        this.cycle = cycle;
        period = charge.periodIn(cycle);
        denominator = Math.multiplyExact(period.days() * cycle.days(), MonthLengths.COMMON_MULTIPLE);
        discounts = new ArrayList<>(onService);
        discounts.removeIf(discount -> !discount.period().overlaps(period));
        discounts.sort(IN_TURN);
        taken = new ArrayList<>(Collections.nCopies(discounts.size(), BigDecimal.ZERO));
    }

    /** Prices the charge under the discounts on its service, of which those outside its period are ignored. */
    public static PricedCharge price(Charge charge, Period cycle, List<Discount> onService) {
        Pricing pricing = new Pricing(charge, cycle, onService);
        pricing.takeOffEachDay();
        pricing.takeOffOneOffCredits();
        return pricing.rounded();
    }

    /** Walks from one change in the active discounts to the next, since the days between are alike. */
    private void takeOffEachDay() {
        NavigableMap<LocalDate, List<Integer>> changes = new TreeMap<>();
        for (int index = 0; index < discounts.size(); index++) {
            if (!discounts.get(index).value().isOneOff()) {
                Period days = discounts.get(index).period().intersection(period).orElseThrow();
                changes.computeIfAbsent(days.from(), day -> new ArrayList<>()).add(index);
                changes.computeIfAbsent(days.lastDay().plusDays(1), day -> new ArrayList<>())
                        .add(index);
            }
        }
        SortedSet<Integer> active = new TreeSet<>();
        changes.forEach((day, startingOrEnding) -> {
            for (Integer index : startingOrEnding) {
                if (!active.remove(index)) {
                    active.add(index);
                }
            }
            LocalDate nextChange = changes.higherKey(day);
            if (nextChange != null) {
                takeOffRun(new Period(day, nextChange.minusDays(1)), active);
            }
        });
    }

    private void takeOffRun(Period run, SortedSet<Integer> active) {
        for (int monthLength = MonthLengths.SHORTEST; monthLength <= MonthLengths.LONGEST; monthLength++) {
            long days = MonthLengths.daysOf(run, monthLength);
            if (days > 0) {
                takeOffLikeDays(days, monthLength, active);
            }
        }
    }

    private void takeOffLikeDays(long days, int monthLength, SortedSet<Integer> active) {
        BigDecimal left = share(charge.size().amount(), days, period.days());
        for (int index : active) {
            if (discounts.get(index).value() instanceof Percent percent) {
                left = take(index, left.multiply(percent.value()).movePointLeft(2), left);
            } else if (discounts.get(index).value() instanceof FixedAmount fixed) {
                left = take(
                        index,
                        share(fixed.money().amount(), days, fixed.per() == Per.MONTH ? monthLength : cycle.days()),
                        left);
            }
        }
    }

    private void takeOffOneOffCredits() {
        BigDecimal left = taken.stream().reduce(whole(charge.size().amount()), BigDecimal::subtract);
        for (int index = 0; index < discounts.size(); index++) {
            if (discounts.get(index).value() instanceof FixedAmount fixed && fixed.isOneOff()) {
                left = take(index, whole(fixed.money().amount()), left);
            }
        }
    }

    /** Takes off as much as is wanted and left, and gives what is left then. */
    private BigDecimal take(int index, BigDecimal wanted, BigDecimal left) {
        BigDecimal off = wanted.min(left);
        taken.set(index, taken.get(index).add(off));
        return left.subtract(off);
    }

    private BigDecimal whole(BigDecimal amount) {
        return share(amount, 1, 1);
    }

    private BigDecimal share(BigDecimal amount, long days, long ofDays) {
        return amount.multiply(BigDecimal.valueOf(denominator / ofDays)).multiply(BigDecimal.valueOf(days));
    }

    /** The sign comes last, so that a credit note mirrors its charge part for part. */
    private PricedCharge rounded() {
        int decimals = charge.currency().getDefaultFractionDigits();
        List<BigDecimal> amounts = Rounding.byLargestRemainder(taken, BigDecimal.valueOf(denominator), decimals);
        List<PricedCharge.Part> parts = new ArrayList<>(discounts.size());
        for (int index = 0; index < discounts.size(); index++) {
            parts.add(part(discounts.get(index), amounts.get(index)));
        }
        BigDecimal discount = amounts.stream().reduce(BigDecimal.valueOf(0, decimals), BigDecimal::add);
        return new PricedCharge(charge, period, charge.signed(discount), List.copyOf(parts));
    }

    private PricedCharge.Part part(Discount discount, BigDecimal amount) {
        BigDecimal unused = discount.value() instanceof FixedAmount fixed && fixed.isOneOff()
                ? charge.signed(fixed.money().amount().subtract(amount))
                : null;
        return new PricedCharge.Part(
                discount.id(), discount.track().type(), discount.period().from(), charge.signed(amount), unused);
    }
}
