package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.Review;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

final class OverlapsNoDiscount implements Rule {
    @Override
    public Optional<Violation> check(Review review) {
        return review.asAdd()
                .flatMap(add -> review.firstDiscountIn(add.period())
                        .map(discount -> review.conflict(
                                "OVERLAPS_DISCOUNT",
                                add.period() + " overlaps the discount " + add.track() + ", " + discount.period() + ".",
                                Violation.Conflict.with(discount.id(), discount.period()))));
    }
}
