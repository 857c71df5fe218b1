package dev.discountdesk.billing.pricing.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/**
 * The formula, for one charge. Calculated and recorded charges differ only in the discounts and the {@link Allowance}
 * that they bring.
 *
 * <ol>
 *   <li>Each of the charge's days carries an equal share of it.
 *   <li>That day's percentages come off, each from what is left.
 *   <li>The daily share of each amount for a cycle or a month comes off, as far as anything is left.
 *   <li>Credits come off what is left of the whole charge.
 * </ol>
 *
 * <p>Every amount is kept as a numerator over one denominator, which the days of the charge, of the cycle and of any
 * month all divide, as do the denominators of the allowance. So nothing is rounded before the end.
 */
public final class Pricing {
    /** The exact numbers grow with each percentage, so that this many of them double the cost of a step. */
    private static final int PERCENTAGES_PER_STEP = 20;

    /** Days that have the same discounts and the same allowance, and lie in months of one length. */
    private record LikeDays(Period run, int monthLength, long count) {}

    private record Taken(UUID discountId, LikeDays days, BigDecimal numerator) {}

    private final Money amount;
    private final List<Period> days;
    private final Period cycle;
    private final List<Discount> discounts;
    private final Allowance allowance;
    private final long dayCount;
    private final List<Share> noted = new ArrayList<>(0);
    private final BigInteger denominator;
    /** What each discount has taken off so far. */
    private final List<BigDecimal> taken;

    private final List<Taken> takenOfAmounts = new ArrayList<>(0);

    /**
     * @param days the runs of days that the amount is for, earliest first
     * @param discounts those that come off the charge, in that order
     */
    public Pricing(Money amount, List<Period> days, Period cycle, List<Discount> discounts, Allowance allowance) {
        this.amount = amount;
        this.days = days;
        this.cycle = cycle;
        this.discounts = discounts;
        this.allowance = allowance;
        dayCount = days.stream().mapToLong(Period::days).sum();
        for (Discount discount : discounts) {
            days.forEach(run -> noted.addAll(allowance.shares().of(discount.id(), run)));
        }
        BigInteger common = BigInteger.ONE;
        for (Share share : noted) {
            BigInteger next = share.perDay().denominator();
            common = common.multiply(next.divide(next.gcd(common)));
        }
        denominator = common.multiply(
                BigInteger.valueOf(Math.multiplyExact(dayCount * cycle.days(), MonthLengths.COMMON_MULTIPLE)));
        taken = new ArrayList<>(Collections.nCopies(discounts.size(), BigDecimal.ZERO));
    }

    /** What each discount takes off, rounded, and in their order. Call it once. */
    public List<BigDecimal> parts() {
        forLikeDays(this::takeOffLikeDays);
        takeOffCredits();
        return Rounding.byLargestRemainder(
                taken, new BigDecimal(denominator), amount.currency().getDefaultFractionDigits());
    }

    /** What the {@link #parts} took of the amounts, exactly. */
    public List<Share> shares() {
        return takenOfAmounts.stream()
                .map(each -> new Share(
                        each.discountId(),
                        each.days().run(),
                        each.days().monthLength(),
                        Fraction.of(
                                each.numerator(),
                                denominator.multiply(
                                        BigInteger.valueOf(each.days().count())))))
                .toList();
    }

    int discountCount() {
        return discounts.size();
    }

    /** What the {@link #parts} would take, found without doing the arithmetic. */
    Budget.Cost cost() {
        AtomicLong steps = new AtomicLong();
        AtomicLong shares = new AtomicLong();
        int percentages = (int) discounts.stream()
                .filter(discount -> discount.value() instanceof Percent)
                .count();
        forLikeDays((like, active) -> {
            int activePercentages = Math.min(active.size(), percentages);
            steps.addAndGet((long) active.size() * (1 + activePercentages / PERCENTAGES_PER_STEP));
            shares.addAndGet(Math.min(active.size(), discounts.size() - percentages));
        });
        return new Budget.Cost(steps.get(), Math.max(shares.get(), discounts.size()));
    }

    /** Walks from one change to the next, since the days between are alike. It gives the indexes of their discounts. */
    private void forLikeDays(BiConsumer<LikeDays, SortedSet<Integer>> step) {
        NavigableMap<LocalDate, List<Integer>> changes = changes();
        SortedSet<Integer> active = new TreeSet<>();
        changes.forEach((day, startingOrEnding) -> {
            for (Integer index : startingOrEnding) {
                if (!active.remove(index)) {
                    active.add(index);
                }
            }
            if (!active.isEmpty()) {
                Period run =
                        new Period(day, requireNonNull(changes.higherKey(day)).minusDays(1));
                for (int length = MonthLengths.SHORTEST; length <= MonthLengths.LONGEST; length++) {
                    long count = MonthLengths.daysOf(run, length);
                    if (count > 0) {
                        step.accept(new LikeDays(run, length, count), active);
                    }
                }
            }
        });
    }

    /** The days on which a discount starts or stops, or the allowance changes. */
    private NavigableMap<LocalDate, List<Integer>> changes() {
        NavigableMap<LocalDate, List<Integer>> changes = new TreeMap<>();
        for (int index = 0; index < discounts.size(); index++) {
            List<Integer> toggled = List.of(index);
            Discount discount = discounts.get(index);
            if (!discount.value().isOneOff()) {
                for (Period run : days) {
                    discount.period().intersection(run).ifPresent(shared -> noteEnds(changes, shared, toggled));
                }
            }
        }
        noted.forEach(share -> noteEnds(changes, share.days(), List.of()));
        return changes;
    }

    private static void noteEnds(Map<LocalDate, List<Integer>> changes, Period run, List<Integer> toggled) {
        changes.computeIfAbsent(run.from(), day -> new ArrayList<>()).addAll(toggled);
        changes.computeIfAbsent(run.lastDay().plusDays(1), day -> new ArrayList<>())
                .addAll(toggled);
    }

    private void takeOffLikeDays(LikeDays like, SortedSet<Integer> active) {
        BigDecimal left = share(amount.amount(), like.count(), dayCount);
        for (int index : active) {
            Discount discount = discounts.get(index);
            if (discount.value() instanceof Percent percent) {
                left = take(index, left.multiply(percent.value()).movePointLeft(2), left);
            } else if (discount.value() instanceof FixedAmount fixed) {
                BigDecimal off = allowed(discount.id(), fixed, like).min(left);
                left = take(index, off, left);
                if (off.signum() > 0) {
                    takenOfAmounts.add(new Taken(discount.id(), like, off));
                }
            }
        }
    }

    private BigDecimal allowed(UUID discountId, FixedAmount fixed, LikeDays like) {
        long spreadOver = fixed.per() == Per.MONTH ? like.monthLength() : cycle.days();
        Fraction perDay = allowance.shares().on(discountId, like.run().from(), like.monthLength());
        return allowance.of(
                share(fixed.money().amount(), like.count(), spreadOver),
                share(new BigDecimal(perDay.numerator()), like.count(), perDay.denominator()));
    }

    private void takeOffCredits() {
        BigDecimal left = taken.stream().reduce(whole(amount.amount()), BigDecimal::subtract);
        for (int index = 0; index < discounts.size(); index++) {
            if (discounts.get(index).value() instanceof FixedAmount credit && credit.isOneOff()) {
                BigDecimal allowed =
                        whole(allowance.ofCredit(discounts.get(index).id(), credit));
                left = take(index, allowed.min(left), left);
            }
        }
    }

    /** Gives what is left then. */
    private BigDecimal take(int index, BigDecimal off, BigDecimal left) {
        taken.set(index, taken.get(index).add(off));
        return left.subtract(off);
    }

    private BigDecimal whole(BigDecimal whole) {
        return share(whole, 1, 1);
    }

    private BigDecimal share(BigDecimal whole, long someDays, long ofDays) {
        return share(whole, someDays, BigInteger.valueOf(ofDays));
    }

    private BigDecimal share(BigDecimal whole, long someDays, BigInteger divisor) {
        return whole.multiply(new BigDecimal(denominator.divide(divisor).multiply(BigInteger.valueOf(someDays))));
    }
}
