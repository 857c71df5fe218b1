package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import org.jspecify.annotations.Nullable;

/** The days that an item would give, whether or not it passes: an ADD, or the new days of a MOVE. */
public record Addition(
        int index, OrderItem.Add add, @Nullable Discount movedFrom) {}
