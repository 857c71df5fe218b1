package dev.discountdesk.order.imports.domain;

import dev.discountdesk.order.domain.OrderContent;
import java.util.List;

/**
 * An order as a file gives it.
 *
 * @param lines for each item, the line that it stands on
 */
public record FileOrder(OrderContent content, List<Integer> lines) {
    public int itemCount() {
        return lines.size();
    }
}
