package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.DayRule;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Policy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A discount may start only so far back. This catches 2017 typed for 2027, even where no cycle of 2017 is recorded. */
final class StartsRecently implements DayRule {
    private record Earliest(LocalDate day, String why) {}

    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.asAdd()
                .flatMap(add -> earliest(add, context)
                        .filter(earliest -> earliest.day().isAfter(add.period().from()))
                        .map(earliest -> context.error(
                                "TOO_FAR_BACK",
                                add.period().from() + " is " + earliest.why() + ". A start on " + earliest.day()
                                        + " or later would pass.")));
    }

    @Override
    public Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context) {
        return Optional.of(earliest(add, context)
                .<AllowedDays>map(earliest -> days -> days.after(earliest.day().minusDays(1)))
                .orElse(AllowedDays.ALL));
    }

    private static Optional<Earliest> earliest(OrderItem.Add add, ItemContext context) {
        Policy policy = context.order().policy();
        LocalDate submitted = context.order().submittedOn();
        List<Earliest> bounds = new ArrayList<>();
        Integer days = policy.terms().maxBackdateDays();
        if (days != null) {
            bounds.add(new Earliest(submitted.minusDays(days), "more than " + days + " days before the submission"));
        }
        // A limit on credits holds for each month. One dated in every past month would all pay the next bill.
        if (add.value().lastsUntilUsed() && !policy.limitsOf(context.type()).isEmpty()) {
            bounds.add(new Earliest(
                    submitted.withDayOfMonth(1),
                    "before the month of the submission, for a credit that lasts until it is used and has a limit"));
        }
        return bounds.stream().max(Comparator.comparing(Earliest::day));
    }
}
