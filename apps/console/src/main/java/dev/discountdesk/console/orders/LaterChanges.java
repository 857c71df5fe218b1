package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.web.Formats;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What later orders have done to the discounts that a validated order granted. */
public record LaterChanges(Map<Integer, String> byItem) {

    static final LaterChanges NONE = new LaterChanges(Map.of());

    /** @param standing what is left of the order's discounts */
    static LaterChanges of(List<Order.Item> items, List<Discount> standing) {
        Map<Integer, String> changes = new HashMap<>();
        for (int index = 0; index < items.size(); index++) {
            String change = items.get(index).adds() ? changeTo(items.get(index), standing) : null;
            if (change != null) {
                changes.put(index, change);
            }
        }
        return new LaterChanges(changes);
    }

    private static @Nullable String changeTo(Order.Item item, List<Discount> standing) {
        List<Discount> ofType = standing.stream()
                .filter(discount -> discount.type().equals(item.type()))
                .toList();
        List<String> moved = ofType.stream()
                .flatMap(discount -> Stream.ofNullable(discount.continues()))
                .toList();
        Discount left = ofType.stream()
                .filter(discount ->
                        discount.continues() == null && discount.service().equals(item.service()))
                .filter(discount -> discount.from().equals(item.from()))
                .findFirst()
                .orElse(null);
        if (left == null) {
            return "A later order " + (moved.isEmpty() ? "removed" : "moved or removed") + " every day of it.";
        }
        LocalDate last = left.to();
        if (last == null || last.equals(item.to())) {
            return null;
        }
        return "A later order " + (moved.contains(left.id()) ? "moved its days" : "ended it") + " after "
                + Formats.written(last) + ".";
    }

    public boolean any() {
        return !byItem.isEmpty();
    }

    public @Nullable String at(int item) {
        return byItem.get(item);
    }
}
