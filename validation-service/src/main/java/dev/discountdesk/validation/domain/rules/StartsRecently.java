package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.time.LocalDate;
import java.util.Optional;

/** A discount may start only so far back. This catches 2017 typed for 2027, even where no cycle of 2017 is recorded. */
final class StartsRecently implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        Integer days = context.order().policy().terms().maxBackdateDays();
        if (days == null) {
            return Optional.empty();
        }
        LocalDate earliest = context.order().submittedOn().minusDays(days);
        return context.asAdd()
                .map(add -> add.period().from())
                .filter(earliest::isAfter)
                .map(from -> context.error(
                        "TOO_FAR_BACK",
                        from + " is more than " + days + " days before the submission. A start on " + earliest
                                + " or later would pass."));
    }
}
