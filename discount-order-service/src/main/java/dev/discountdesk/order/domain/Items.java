package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.order.OrderItem;
import java.util.List;

/** An order's items, as the one value that they are stored as. */
public record Items(List<OrderItem> all) {}
