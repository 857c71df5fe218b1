package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.pricing.domain.DayByDayModel;
import dev.discountdesk.billing.pricing.domain.DayByDayModel.Fraction;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The guide's rules for recorded charges, taken literally: one client, one day at a time, in exact fractions. */
final class ChargesModel {
    private record DayOf(UUID discountId, LocalDate day) {}

    private record Held(
            NewCharge charge,
            BigDecimal amount,
            List<LocalDate> days,
            Map<DayOf, Fraction> shares,
            Map<UUID, BigDecimal> parts) {}

    private final List<Period> cycles;
    private final List<Discount> discounts;
    private final Set<UUID> cancelled = new HashSet<>();
    private final Map<String, Held> charges = new HashMap<>();

    ChargesModel(List<Period> cycles, List<Discount> discounts) {
        this.cycles = cycles;
        this.discounts = discounts;
    }

    void cancel(UUID credit) {
        cancelled.add(credit);
    }

    /** The parts of its line. */
    Map<UUID, BigDecimal> record(NewCharge charge) {
        if (!charge.isRefund()) {
            Held held = price(charge, charge.amount(), daysOf(requireNonNull(charge.days())), null);
            charges.put(charge.id(), held);
            return held.parts();
        }
        Held before = requireNonNull(charges.remove(charge.refunds()));
        List<LocalDate> days = new ArrayList<>(before.days());
        if (charge.days() != null && !days.equals(daysOf(charge.days()))) {
            days.removeAll(daysOf(charge.days()));
        }
        Held after = price(before.charge(), before.amount().add(charge.amount()), days, before);
        charges.put(before.charge().id(), after);
        Map<UUID, BigDecimal> difference = new HashMap<>(after.parts());
        before.parts().forEach((id, part) -> difference.merge(id, part.negate(), BigDecimal::add));
        difference.values().removeIf(part -> part.signum() == 0);
        return difference;
    }

    static List<LocalDate> daysOf(Period period) {
        return period.from().datesUntil(period.lastDay().plusDays(1)).toList();
    }

    private Held price(NewCharge charge, BigDecimal amount, List<LocalDate> days, @Nullable Held had) {
        Period cycle = cycles.stream()
                .filter(each -> each.contains(days.get(0)))
                .findFirst()
                .orElseThrow();
        List<Discount> percentages = step(charge, value -> value instanceof Percent);
        List<Discount> amounts = step(charge, value -> isPer(value, Per.CYCLE) || isPer(value, Per.MONTH));
        Map<UUID, Fraction> exact = new LinkedHashMap<>();
        Stream.concat(percentages.stream(), amounts.stream()).forEach(each -> exact.put(each.id(), Fraction.ZERO));
        Map<DayOf, Fraction> shares = new HashMap<>();
        Fraction leftOfCharge = Fraction.ZERO;
        for (LocalDate day : days) {
            Fraction left = Fraction.of(amount, days.size());
            for (Discount discount : activeOn(day, percentages)) {
                Fraction off = left.times(Fraction.of(((Percent) discount.value()).value(), 100));
                exact.merge(discount.id(), off, Fraction::plus);
                left = left.minus(off);
            }
            for (Discount discount : activeOn(day, amounts)) {
                Fraction off = left.min(shareLeft(discount, day, cycle, had));
                exact.merge(discount.id(), off, Fraction::plus);
                shares.put(new DayOf(discount.id(), day), off);
                left = left.minus(off);
            }
            leftOfCharge = leftOfCharge.plus(left);
        }
        for (Discount credit : credits(charge, cycle)) {
            Fraction off = leftOfCharge.min(Fraction.of(creditLeft(credit, had), 1));
            exact.put(credit.id(), off);
            leftOfCharge = leftOfCharge.minus(off);
        }
        return new Held(charge, amount, days, shares, rounded(exact, amount.scale()));
    }

    private Fraction shareLeft(Discount discount, LocalDate day, Period cycle, @Nullable Held had) {
        FixedAmount fixed = (FixedAmount) discount.value();
        DayOf key = new DayOf(discount.id(), day);
        Fraction left =
                Fraction.of(fixed.money().amount(), fixed.per() == Per.MONTH ? day.lengthOfMonth() : cycle.days());
        for (Held other : charges.values()) {
            left = left.minus(other.shares().getOrDefault(key, Fraction.ZERO));
        }
        return had == null ? left : left.min(had.shares().getOrDefault(key, Fraction.ZERO));
    }

    private BigDecimal creditLeft(Discount credit, @Nullable Held had) {
        BigDecimal left = ((FixedAmount) credit.value()).money().amount();
        for (Held other : charges.values()) {
            left = left.subtract(other.parts().getOrDefault(credit.id(), BigDecimal.ZERO));
        }
        if (had != null) {
            return left.min(had.parts().getOrDefault(credit.id(), BigDecimal.ZERO));
        }
        return cancelled.contains(credit.id()) ? BigDecimal.ZERO : left;
    }

    private List<Discount> credits(NewCharge charge, Period cycle) {
        return Stream.concat(
                        step(charge, value -> isPer(value, Per.ONCE)).stream()
                                .filter(credit -> cycle.contains(credit.period().from())),
                        step(charge, value -> isPer(value, Per.UNTIL_USED)).stream()
                                .filter(credit -> !cycle.lastDay()
                                        .isBefore(credit.period().from()))
                                .sorted(Comparator.comparing(
                                        credit -> credit.period().from())))
                .toList();
    }

    private List<Discount> step(NewCharge charge, Predicate<DiscountValue> isOfStep) {
        return discounts.stream()
                .filter(discount ->
                        isOfStep.test(discount.value()) && appliesTo(discount, requireNonNull(charge.kind())))
                .filter(discount -> Set.of("*", charge.service().value())
                        .contains(discount.track().service().value()))
                .sorted(Comparator.comparing(
                                (Discount discount) -> discount.track().type().value())
                        .thenComparing(discount -> discount.period().from()))
                .toList();
    }

    private static boolean appliesTo(Discount discount, ChargeKind kind) {
        Set<ChargeKind> kinds = discount.terms().appliesTo();
        boolean isCredit = isPer(discount.value(), Per.ONCE) || isPer(discount.value(), Per.UNTIL_USED);
        return kinds == null ? isCredit || kind == ChargeKind.RECURRING : kinds.contains(kind);
    }

    private static boolean isPer(DiscountValue value, Per per) {
        return value instanceof FixedAmount fixed && fixed.per() == per;
    }

    private static List<Discount> activeOn(LocalDate day, List<Discount> some) {
        return some.stream().filter(discount -> discount.period().contains(day)).toList();
    }

    private static Map<UUID, BigDecimal> rounded(Map<UUID, Fraction> exact, int decimals) {
        List<BigDecimal> amounts = DayByDayModel.rounded(List.copyOf(exact.values()), decimals);
        Map<UUID, BigDecimal> parts = new HashMap<>();
        exact.keySet().forEach(id -> parts.put(id, amounts.get(parts.size())));
        parts.values().removeIf(part -> part.signum() == 0);
        return parts;
    }
}
