package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.Review;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** Silent about a missing service, which says it all. */
final class DiscountToEndExists implements Rule {
    @Override
    public Optional<Violation> check(Review review) {
        if (!(review.item() instanceof OrderItem.End end) || review.changedDays() != null) {
            return Optional.empty();
        }
        return review.client()
                .filter(client -> client.has(review.service()))
                .map(client -> review.error(
                        "DISCOUNT_NOT_FOUND", "No discount " + end.track() + " is active on " + end.from() + "."));
    }
}
