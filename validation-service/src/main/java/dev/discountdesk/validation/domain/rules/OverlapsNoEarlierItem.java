package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.Review;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

final class OverlapsNoEarlierItem implements Rule {
    @Override
    public Optional<Violation> check(Review review) {
        return review.asAdd()
                .flatMap(add -> review.firstEarlierItemIn(add.period())
                        .map(earlier -> review.conflict(
                                "OVERLAPS_ORDER_ITEM",
                                add.period() + " overlaps an earlier item of this order, " + earlier.period() + ".",
                                Violation.Conflict.withItem(
                                        Violation.itemPointer(earlier.index()), earlier.period()))));
    }
}
