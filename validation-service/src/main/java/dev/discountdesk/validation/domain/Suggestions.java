package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells an ADD that has a conflict which of its days would pass. */
final class Suggestions {
    private Suggestions() {}

    static List<Violation> addTo(List<Violation> violations, ItemContext context, List<Rule> rules) {
        if (context.asNewGrant().isEmpty() || violations.stream().allMatch(each -> each.conflict() == null)) {
            return violations;
        }
        OrderItem.Add add = context.asNewGrant().get();
        List<AllowedDays> allowed = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule instanceof DayRule dayRule) {
                Optional<AllowedDays> days = dayRule.allowedDays(add, context);
                if (days.isEmpty()) {
                    return violations;
                }
                allowed.add(days.get());
            }
        }
        Period free = AllowedDays.byAll(allowed).firstIn(add.period()).orElse(null);
        return violations.stream()
                .map(each -> each.conflict() == null ? each : with(free, each))
                .toList();
    }

    private static Violation with(@Nullable Period free, Violation violation) {
        return new Violation(
                violation.code(),
                violation.severity(),
                violation.pointer(),
                violation.detail() + (free == null ? " None of these days is free." : " " + free + " is free."),
                violation.conflict(),
                free);
    }
}
