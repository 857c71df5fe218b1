package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.validation.domain.ClientState;
import dev.discountdesk.validation.domain.ItemContext;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stored discounts and the earlier ADD items that lie on an item's service within some days.
 *
 * @param isComplete false if there are more than one reading holds. A limit that cannot be checked counts as exceeded.
 */
record Neighbours(List<OrderItem.Add> all, boolean isComplete) {
    static Neighbours ofSameType(ItemContext context, Period days) {
        return of(context, context.item().track().type(), days, context.index());
    }

    static Neighbours ofOtherTypes(ItemContext context, Period days) {
        return ofOtherTypes(context, days, context.index());
    }

    /** Counts the order's later items too. */
    static Neighbours ofOtherTypesInWholeOrder(ItemContext context, Period days) {
        return ofOtherTypes(context, days, context.order().submission().items().size());
    }

    private static Neighbours ofOtherTypes(ItemContext context, Period days, int items) {
        Neighbours everyType = of(context, null, days, items);
        return new Neighbours(
                everyType.all.stream()
                        .filter(other -> !other.track().equals(context.item().track()))
                        .toList(),
                everyType.isComplete);
    }

    private static Neighbours of(ItemContext context, @Nullable DiscountType type, Period days, int items) {
        ClientState state = context.state();
        Stream<OrderItem.Add> stored = state == null
                ? Stream.empty()
                : state.discounts()
                        .overlapping(context.service(), type, days)
                        .map(discount -> new OrderItem.Add(discount.track(), discount.value(), discount.period()));
        Stream<OrderItem.Add> earlier = context.order().submission().items().subList(0, items).stream()
                .filter(OrderItem.Add.class::isInstance)
                .map(OrderItem.Add.class::cast)
                .filter(add -> add.track().service().equals(context.service())
                        && (type == null || add.track().type().equals(type))
                        && add.period().overlaps(days));
        return new Neighbours(
                Stream.concat(stored, earlier).toList(),
                state == null || state.facts().knowsAll(context.service(), type, days));
    }
}
