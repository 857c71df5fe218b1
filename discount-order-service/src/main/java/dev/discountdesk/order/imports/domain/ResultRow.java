package dev.discountdesk.order.imports.domain;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.DiscountOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One item of an imported order as it stands now, with the violations that concern it.
 *
 * @param line where the file had it; null once the order has been edited to another number of items
 */
public record ResultRow(@Nullable Integer line, DiscountOrder order, OrderItem item, List<Violation> violations) {
    public static List<ResultRow> of(DiscountOrder order, List<Integer> lines) {
        List<OrderItem> items = order.content().items();
        Map<Optional<Integer>, List<Violation>> byItem = order.violations().stream()
                .collect(Collectors.groupingBy(violation -> ItemPointers.index(violation.pointer())));
        List<Violation> ofTheOrder = byItem.getOrDefault(Optional.empty(), List.of());
        return IntStream.range(0, items.size())
                .mapToObj(index -> new ResultRow(
                        items.size() == lines.size() ? lines.get(index) : null,
                        order,
                        items.get(index),
                        Stream.concat(ofTheOrder.stream(), byItem.getOrDefault(Optional.of(index), List.of()).stream())
                                .toList()))
                .toList();
    }
}
