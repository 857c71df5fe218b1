package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a charge after its refunds so far.
 *
 * @param days earliest first, and never none: a refund that names all that are left takes only money
 */
record StandingCharge(Line line, Money amount, List<Period> days, Deductions deductions) {
    static StandingCharge of(Line charge, Deductions deductions) {
        return new StandingCharge(
                charge, new Money(charge.amount(), charge.currency()), List.of(charge.days()), deductions);
    }

    boolean holds(Period some) {
        return days.stream().anyMatch(run -> run.contains(some.from()) && run.contains(some.lastDay()));
    }

    /** From the first to the last day that is left. */
    Period span() {
        return new Period(days.get(0).from(), days.get(days.size() - 1).lastDay());
    }

    /** Whether a refund of these days would leave others. */
    boolean hasDaysBeside(Period some) {
        return !days.equals(List.of(some));
    }

    /** Without that money, and without those days if there are any. It has yet to be priced again. */
    StandingCharge less(BigDecimal money, @Nullable Period takenDays) {
        List<Period> left = takenDays == null
                ? days
                : days.stream()
                        .flatMap(run -> Stream.of(run.before(takenDays.from()), run.after(takenDays.lastDay())))
                        .flatMap(Optional::stream)
                        .toList();
        return new StandingCharge(line, amount.minus(new Money(money, amount.currency())), left, deductions);
    }

    StandingCharge less(Line refund) {
        return less(refund.amount().negate(), refund.takesDays() ? refund.days() : null);
    }

    StandingCharge after(Line refund, Deductions difference) {
        StandingCharge rest = less(refund);
        return new StandingCharge(line, rest.amount, rest.days, deductions.plus(difference));
    }
}
