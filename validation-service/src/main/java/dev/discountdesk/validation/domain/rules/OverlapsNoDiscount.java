package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.DayRule;
import dev.discountdesk.validation.domain.ItemContext;
import java.util.Optional;

final class OverlapsNoDiscount implements DayRule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.asAdd()
                .flatMap(add -> Optional.ofNullable(context.state())
                        .flatMap(client -> client.discounts().firstOverlapping(add.track(), add.period()))
                        .map(discount -> context.conflict(
                                "OVERLAPS_DISCOUNT",
                                add.period() + " overlaps the discount " + discount.track() + ", " + discount.period()
                                        + ".",
                                Violation.Conflict.with(discount.id(), discount.period()))));
    }

    @Override
    public Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context) {
        // Of an item that overlaps very many discounts, only the first were read.
        if (context.client()
                .filter(facts -> facts.cutReaches().contains(ClientQuery.Reach.of(add)))
                .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(AllowedDays.outside(context.discountsOn(context.service(), context.type(), add.period())
                .map(Discount::period)
                .toList()));
    }
}
