package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The manual's four steps, taken literally: one day at a time, in exact fractions. */
public final class DayByDayModel {
    public record Fraction(BigInteger above, BigInteger below) implements Comparable<Fraction> {
        public static final Fraction ZERO = of(BigDecimal.ZERO, 1);

        public Fraction {
            BigInteger common = above.gcd(below);
            above = above.divide(common);
            below = below.divide(common);
        }

        public static Fraction of(BigDecimal amount, long divisor) {
            return new Fraction(amount.movePointRight(4).toBigIntegerExact(), BigInteger.valueOf(divisor * 10_000));
        }

        public Fraction plus(Fraction other) {
            return new Fraction(
                    above.multiply(other.below).add(other.above.multiply(below)), below.multiply(other.below));
        }

        public Fraction minus(Fraction other) {
            return plus(new Fraction(other.above.negate(), other.below));
        }

        public Fraction times(Fraction other) {
            return new Fraction(above.multiply(other.above), below.multiply(other.below));
        }

        public Fraction min(Fraction other) {
            return compareTo(other) <= 0 ? this : other;
        }

        BigDecimal rounded(int decimals, RoundingMode mode) {
            return new BigDecimal(above).divide(new BigDecimal(below), decimals, mode);
        }

        @Override
        public int compareTo(Fraction other) {
            return minus(other).above.signum();
        }
    }

    private DayByDayModel() {}

    /** What each discount takes off a positive charge, unrounded, in the order of the steps. */
    static Map<Discount, Fraction> exactParts(Charge charge, Period cycle, List<Discount> discounts) {
        Period period = charge.periodIn(cycle);
        List<Discount> percentages = step(discounts, period, each -> each.value() instanceof Percent);
        List<Discount> amounts =
                step(discounts, period, each -> each.value() instanceof FixedAmount fixed && !fixed.isOneOff());
        List<Discount> credits =
                step(discounts, period, each -> each.value() instanceof FixedAmount fixed && fixed.isOneOff());
        Map<Discount, Fraction> parts = new LinkedHashMap<>();
        List.of(percentages, amounts, credits).forEach(step -> step.forEach(each -> parts.put(each, Fraction.ZERO)));

        Fraction leftOfCharge = Fraction.ZERO;
        for (LocalDate day :
                period.from().datesUntil(period.lastDay().plusDays(1)).toList()) {
            Fraction left = Fraction.of(charge.amount(), period.days());
            for (Discount discount : activeOn(day, percentages)) {
                Fraction off = left.times(Fraction.of(((Percent) discount.value()).value(), 100));
                parts.merge(discount, off, Fraction::plus);
                left = left.minus(off);
            }
            for (Discount discount : activeOn(day, amounts)) {
                FixedAmount fixed = (FixedAmount) discount.value();
                Fraction off = left.min(Fraction.of(
                        fixed.money().amount(), fixed.per() == Per.MONTH ? day.lengthOfMonth() : cycle.days()));
                parts.merge(discount, off, Fraction::plus);
                left = left.minus(off);
            }
            leftOfCharge = leftOfCharge.plus(left);
        }
        for (Discount credit : credits) {
            Fraction off = leftOfCharge.min(
                    Fraction.of(((FixedAmount) credit.value()).money().amount(), 1));
            parts.put(credit, off);
            leftOfCharge = leftOfCharge.minus(off);
        }
        return parts;
    }

    /** Each is rounded down, and then the largest remainders get a minor unit each, until they add up to the rounded sum. */
    public static List<BigDecimal> rounded(List<Fraction> exact, int decimals) {
        BigDecimal sum = exact.stream().reduce(Fraction.ZERO, Fraction::plus).rounded(decimals, RoundingMode.HALF_UP);
        List<BigDecimal> parts = new ArrayList<>(exact.stream()
                .map(part -> part.rounded(decimals, RoundingMode.DOWN))
                .toList());
        while (parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(sum) < 0) {
            int largest = IntStream.range(0, exact.size())
                    .boxed()
                    .max(Comparator.comparing(
                                    (Integer index) -> exact.get(index).minus(Fraction.of(parts.get(index), 1)))
                            .thenComparing(index -> -index))
                    .orElseThrow();
            parts.set(largest, parts.get(largest).add(sum.ulp()));
        }
        return parts;
    }

    private static List<Discount> step(List<Discount> discounts, Period period, Predicate<Discount> kind) {
        return discounts.stream()
                .filter(kind.and(discount -> discount.period().overlaps(period)))
                .sorted(Comparator.comparing(
                                (Discount discount) -> discount.track().type().value())
                        .thenComparing(discount -> discount.period().from()))
                .toList();
    }

    private static List<Discount> activeOn(LocalDate day, List<Discount> discounts) {
        return discounts.stream()
                .filter(discount -> discount.period().contains(day))
                .toList();
    }
}
