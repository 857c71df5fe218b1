package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** If the whole service is missing, {@link ServiceExists} reports that, and this rule adds nothing. */
final class DiscountToEndExists implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        if (!(context.item() instanceof OrderItem.End end) || context.found() != null || context.lacksService()) {
            return Optional.empty();
        }
        return context.client()
                .map(client -> context.error(
                        "DISCOUNT_NOT_FOUND",
                        "No discount " + end.track()
                                + (end.discountId() == null ? "" : " with the id " + end.discountId())
                                + " is active on " + end.from() + "."));
    }
}
