package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list that is stored as one column. Text that cannot be parsed is kept as it is, so that one damaged order does not
 * fail the read of all the others.
 */
public sealed interface StoredList<T> {
    /** Empty if the text cannot be parsed. */
    List<T> entries();

    @Nullable
    String unreadableText();

    default boolean isReadable() {
        return unreadableText() == null;
    }

    /** The lowest of the {@link Formats} whose readers understand every entry. */
    default int format() {
        return Formats.FIRST;
    }

    record Items(List<OrderItem> entries, @Nullable String unreadableText) implements StoredList<OrderItem> {
        @Override
        public int format() {
            return entries.stream().mapToInt(OrderItem::format).max().orElse(Formats.FIRST);
        }
    }

    record Violations(List<Violation> entries, @Nullable String unreadableText) implements StoredList<Violation> {}

    record Discounts(List<Discount> entries, @Nullable String unreadableText) implements StoredList<Discount> {
        @Override
        public int format() {
            return entries.stream().mapToInt(Discount::format).max().orElse(Formats.FIRST);
        }
    }
}
