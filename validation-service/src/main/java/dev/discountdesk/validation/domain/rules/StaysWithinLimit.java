package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.DayRule;
import dev.discountdesk.validation.domain.ItemContext;
import java.util.Optional;

final class StaysWithinLimit implements DayRule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return limit(context)
                .flatMap(max -> context.isMove() ? RunLength.excessOfMove(max, context) : Excess.over(max, context))
                .map(excess ->
                        context.error("EXCEEDS_LIMIT", "This exceeds the limit of " + context.type() + ". " + excess));
    }

    @Override
    public Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context) {
        return RunLength.allowedDays(limit(context).orElse(null), add, context);
    }

    private static Optional<Limit> limit(ItemContext context) {
        return context.listedType().map(ListedType::max);
    }
}
