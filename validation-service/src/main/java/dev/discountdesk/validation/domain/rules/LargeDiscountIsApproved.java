package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** A discount above its type's threshold needs a second person's approval. An approval lifts no other rule. */
final class LargeDiscountIsApproved implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        if (context.order().submission().approvedBy() != null) {
            return Optional.empty();
        }
        return context.listedType()
                .map(ListedType::approvalAbove)
                .flatMap(threshold -> Excess.over(threshold, context))
                .map(excess -> context.error(
                        "APPROVAL_REQUIRED",
                        "This exceeds what " + context.item().track().type()
                                + " allows without a second person's approval. " + excess));
    }
}
