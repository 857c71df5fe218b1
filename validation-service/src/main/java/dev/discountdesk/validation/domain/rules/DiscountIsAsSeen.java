package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** An END or a MOVE that says how it saw its discount does not act on one that somebody has changed since. */
final class DiscountIsAsSeen implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        Discount found = context.found();
        if (found == null
                || !(context.item() instanceof OrderItem.End end)
                || end.discountTo() == null
                || end.discountTo().equals(found.period().lastDay())) {
            return Optional.empty();
        }
        return Optional.of(context.conflict(
                "DISCOUNT_CHANGED",
                "The discount " + found.track() + " has changed, and now runs from " + found.period()
                        + ". Look at it again before you order.",
                Violation.Conflict.with(found.id(), found.period())));
    }
}
