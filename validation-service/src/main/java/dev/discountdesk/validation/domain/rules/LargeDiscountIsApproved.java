package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.DayRule;
import dev.discountdesk.validation.domain.ItemContext;
import java.util.Optional;

/** A discount above its type's threshold needs a second person's approval. An approval lifts no other rule. */
final class LargeDiscountIsApproved implements DayRule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        // What was approved for one service may be worth far more on another.
        boolean staysOnItsService = context.found() != null
                && context.found().track().equals(context.item().track());
        return threshold(context)
                .flatMap(limit ->
                        staysOnItsService ? RunLength.excessOfMove(limit, context) : Excess.over(limit, context))
                .map(excess -> context.error(
                        "APPROVAL_REQUIRED",
                        "This exceeds what " + context.type() + " allows without a second person's approval. "
                                + excess));
    }

    @Override
    public Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context) {
        return RunLength.allowedDays(threshold(context).orElse(null), add, context);
    }

    private static Optional<Limit> threshold(ItemContext context) {
        return context.order().submission().approvedBy() != null
                ? Optional.empty()
                : context.listedType().map(ListedType::approvalAbove);
    }
}
