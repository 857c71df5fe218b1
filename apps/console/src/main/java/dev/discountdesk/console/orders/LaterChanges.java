package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.web.Formats;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What later orders have done to the discounts that a validated order granted. */
public record LaterChanges(Map<Integer, String> byItem) {

    static final LaterChanges NONE = new LaterChanges(Map.of());

    /** @param standing what is left of the order's discounts */
    static LaterChanges of(List<Order.Item> items, List<Discount> standing) {
        Map<Integer, String> changes = new HashMap<>();
        for (int index = 0; index < items.size(); index++) {
            Order.Item item = items.get(index);
            Optional<Discount> left = standing.stream()
                    .filter(discount -> discount.service().equals(item.service())
                            && discount.type().equals(item.type()))
                    .filter(discount -> discount.from().equals(item.from()))
                    .findFirst();
            LocalDate last = left.map(Discount::to).orElse(null);
            if (!item.ends() && left.isEmpty()) {
                changes.put(index, "A later order removed every day of it.");
            } else if (!item.ends() && last != null && !last.equals(item.to())) {
                changes.put(index, "A later order ended it after " + Formats.written(last) + ".");
            }
        }
        return new LaterChanges(changes);
    }

    public boolean any() {
        return !byItem.isEmpty();
    }

    public @Nullable String at(int item) {
        return byItem.get(item);
    }
}
