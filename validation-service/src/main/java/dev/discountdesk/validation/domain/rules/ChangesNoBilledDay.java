package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.CycleCoverage;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.DayRule;
import dev.discountdesk.validation.domain.ItemContext;
import java.util.Optional;

final class ChangesNoBilledDay implements DayRule {
    private static final String CODE = "OVERLAPS_BILL_CYCLE";

    @Override
    public Optional<Violation> check(ItemContext context) {
        Period days = context.changedDays();
        if (days == null) {
            return Optional.empty();
        }
        return context.billedDays()
                .firstOverlapping(days)
                .map(CycleCoverage.CoveredDays::cycle)
                .map(cycle -> {
                    if (lastsUntilUsed(context)) {
                        return ofLastingCredit(days, cycle, context);
                    }
                    return context.item() instanceof OrderItem.End end
                            ? ofEnd(end, days, cycle, context)
                            : context.conflict(
                                    CODE,
                                    days + " overlaps the bill cycle " + cycle.period() + ".",
                                    conflictWith(cycle));
                });
    }

    @Override
    public Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context) {
        return Optional.of(
                lastsUntilUsed(context) && check(context).isPresent()
                        ? days -> Optional.empty()
                        : AllowedDays.outside(context.billedDays()));
    }

    private static boolean lastsUntilUsed(ItemContext context) {
        Discount found = context.found();
        return found != null
                ? found.value().lastsUntilUsed()
                : context.item() instanceof OrderItem.Add add && add.value().lastsUntilUsed();
    }

    private static Violation ofLastingCredit(Period days, BillCalendar.Cycle first, ItemContext context) {
        String advice = context.asAdd().isPresent()
                ? afterLastBilledDay(days, context)
                        .map(unbilled -> " The days from " + unbilled.from() + " on are not billed.")
                        .orElse("")
                : " To stop it from paying further charges, cancel the credit.";
        return context.conflict(
                CODE,
                "A credit that lasts until it is used changes every day from " + days.from()
                        + " on, and so the bill cycle " + first.period() + "." + advice,
                conflictWith(first));
    }

    /** Only an END that names its discount gets a suggestion. Any other could find another discount on the later day. */
    private static Violation ofEnd(OrderItem.End end, Period removed, BillCalendar.Cycle first, ItemContext context) {
        Optional<Period> unbilled = afterLastBilledDay(removed, context);
        String advice = unbilled.map(days -> context.isMove()
                        ? " Its days from " + days.from() + " on are not billed."
                        : " It can be ended from " + days.from() + ".")
                .orElse(" Its last day is billed already.");
        return new Violation(
                CODE,
                Violation.Severity.ERROR,
                Violation.itemPointer(context.index()),
                "Removing " + removed + " would change the bill cycle " + first.period() + "." + advice,
                conflictWith(first),
                end.discountId() == null || context.isMove() ? null : unbilled.orElse(null));
    }

    private static Optional<Period> afterLastBilledDay(Period days, ItemContext context) {
        Optional<Period> rest = Optional.of(days);
        for (Optional<CycleCoverage.CoveredDays> billed = context.billedDays().firstOverlapping(days);
                billed.isPresent();
                billed = rest.flatMap(context.billedDays()::firstOverlapping)) {
            rest = days.after(billed.get().period().lastDay());
        }
        return rest;
    }

    private static Violation.Conflict conflictWith(BillCalendar.Cycle cycle) {
        return Violation.Conflict.with(cycle.id(), cycle.period());
    }
}
