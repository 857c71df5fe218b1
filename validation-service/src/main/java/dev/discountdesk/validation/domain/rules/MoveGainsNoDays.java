package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.time.LocalDate;
import java.util.Optional;

/** A discount without an end gives up no last days for earlier first ones. So it may only take back its own pauses. */
final class MoveGainsNoDays implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        Discount found = context.found();
        OrderItem ordered = context.order().submission().items().get(context.index());
        if (found == null || found.period().to() != null || !(ordered instanceof OrderItem.Move move)) {
            return Optional.empty();
        }
        LocalDate earliest = found.asGranted(move.from());
        return move.firstNewDay().isBefore(earliest)
                ? Optional.of(context.error(
                        "NOT_MOVABLE",
                        "The discount " + found.track() + " never ends, so resuming on " + move.firstNewDay()
                                + " would lengthen it. It may resume on " + earliest
                                + " at the earliest. Days before that take an ADD."))
                : Optional.empty();
    }
}
