package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.DayRule;
import dev.discountdesk.validation.domain.ItemContext;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

final class OverlapsNoEarlierItem implements DayRule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.asAdd()
                .flatMap(add -> overlapped(add, context)
                        .min(Comparator.comparing(earlier -> earlier.period().from()))
                        .map(earlier -> context.conflict(
                                "OVERLAPS_ORDER_ITEM",
                                add.period() + " overlaps an earlier item of this order, " + earlier.period() + ".",
                                earlier.conflict())));
    }

    @Override
    public Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context) {
        return Optional.of(AllowedDays.outside(
                overlapped(add, context).map(Neighbour::period).toList()));
    }

    private static Stream<Neighbour> overlapped(OrderItem.Add add, ItemContext context) {
        return context.earlierAdditions()
                .filter(earlier -> earlier.add().track().overlaps(add.track())
                        && earlier.add().period().overlaps(add.period()))
                .map(Neighbour::of);
    }
}
