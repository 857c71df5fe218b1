package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.paging.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of the order file that undoes an import. The reference groups the rows, and names the reversed order. */
record ReversalRow(OrderContent order, OrderItem item) {
    static final List<String> HEADER = OrderColumns.header(
            "client",
            "service",
            "type",
            "action",
            "percent",
            "amount",
            "currency",
            "per",
            "from",
            "to",
            "discount id",
            "reference");

    static Page<ReversalRow> rowsOf(Page<OrderContent> orders) {
        return new Page<>(
                orders.items().stream()
                        .flatMap(order -> order.items().stream().map(item -> new ReversalRow(order, item)))
                        .toList(),
                orders.next());
    }

    List<?> cells() {
        return HEADER.stream()
                .<@Nullable Object>map(OrderColumns.cellsOf(order, item))
                .toList();
    }
}
