package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.order.OrderItem;
import java.util.Optional;

/** A rule that an ADD could keep by taking other days. A suggestion keeps all such rules. */
public interface DayRule extends Rule {
    /** Those of the item's days that this rule allows. Empty if too few discounts were read to tell. */
    Optional<AllowedDays> allowedDays(OrderItem.Add add, ItemContext context);
}
