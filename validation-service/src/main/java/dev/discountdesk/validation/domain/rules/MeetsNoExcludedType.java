package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.DayRule;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.QueryPlanner;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Two types of which either excludes the other never share a day on a service. */
final class MeetsNoExcludedType implements DayRule {
    private static final String CODE = "EXCLUDED_TYPE";

    @Override
    public Optional<Violation> check(ItemContext context) {
        if (!(context.item() instanceof OrderItem.Add add)
                || context.order().policy().excludedWith(context.type()).isEmpty()) {
            return Optional.empty();
        }
        Neighbours met = met(add, context);
        return met.all().stream()
                .min(Comparator.comparing(other -> other.period().from()))
                .map(other -> context.conflict(
                        CODE,
                        context.type() + " cannot be given together with " + other.track() + ", " + other.period()
                                + ".",
                        other.conflict()))
                .or(() -> met.isComplete()
                        ? Optional.empty()
                        : Optional.of(context.error(
                                CODE,
                                "There are too many discounts in " + add.period()
                                        + " to check them for excluded types. Fewer days may pass.")));
    }

    @Override
    public Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context) {
        return Optional.of(met(add, context))
                .filter(Neighbours::isComplete)
                .map(met -> AllowedDays.outside(met.periods()));
    }

    private static Neighbours met(OrderItem.Add add, ItemContext context) {
        Set<DiscountType> excluded = context.order().policy().excludedWith(context.type());
        if (QueryPlanner.readsAllTypes(excluded)) {
            return Neighbours.of(context, null, add.period()).only(excluded::contains);
        }
        List<Neighbours> byType = excluded.stream()
                .map(type -> Neighbours.of(context, type, add.period()))
                .toList();
        return new Neighbours(
                context.service(),
                byType.stream().flatMap(each -> each.all().stream()).toList(),
                byType.stream().allMatch(Neighbours::isComplete));
    }
}
