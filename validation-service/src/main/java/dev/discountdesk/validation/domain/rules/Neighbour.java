package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.validation.domain.Addition;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A stored discount, or the days that another item of the order would give.
 *
 * @param conflict how a violation names it
 * @param grantId see {@link Discount#grantId}; null for an ADD of the order
 */
record Neighbour(
        Track track,
        DiscountValue value,
        Period period,
        Violation.Conflict conflict,
        @Nullable UUID grantId) {
    static Neighbour of(Discount stored) {
        return new Neighbour(
                stored.track(),
                stored.value(),
                stored.period(),
                Violation.Conflict.with(stored.id(), stored.period()),
                stored.grantId());
    }

    static Neighbour of(Addition item) {
        OrderItem.Add add = item.add();
        Discount movedFrom = item.movedFrom();
        return new Neighbour(
                add.track(),
                add.value(),
                add.period(),
                Violation.Conflict.withItem(Violation.itemPointer(item.index()), add.period()),
                movedFrom == null ? null : movedFrom.grantId());
    }
}
