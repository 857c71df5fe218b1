package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.StoredList;
import dev.discountdesk.platform.json.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.List;
import java.util.function.BiFunction;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** How each {@link StoredList} is written to its column, and read from it. */
public final class JsonColumns {
    static final ItemsColumn ITEMS = new ItemsColumn();
    static final ViolationsColumn VIOLATIONS = new ViolationsColumn();
    static final DiscountsColumn DISCOUNTS = new DiscountsColumn();

    /** The usual list of violations. It is handled without the JSON parser, which is slow to set up. */
    private static final String EMPTY = "[]";

    /**
     * Wraps a list that the previous version would misread, for example by dropping a newer term. That version then
     * cannot read the order at all, so during a rollout it leaves the order for a newer replica to send.
     */
    private static final String THIRD_FORMAT = "{\"format\":3,\"entries\":";

    private JsonColumns() {}

    @Converter(autoApply = true)
    @Immutable
    public static class ItemsColumn extends JsonList<OrderItem, StoredList.Items> {
        public ItemsColumn() {
            super(OrderItem[].class, StoredList.Items::new);
        }
    }

    @Converter(autoApply = true)
    @Immutable
    public static class ViolationsColumn extends JsonList<Violation, StoredList.Violations> {
        public ViolationsColumn() {
            super(Violation[].class, StoredList.Violations::new);
        }
    }

    @Converter(autoApply = true)
    @Immutable
    public static class DiscountsColumn extends JsonList<Discount, StoredList.Discounts> {
        public DiscountsColumn() {
            super(Discount[].class, StoredList.Discounts::new);
        }
    }

    public abstract static class JsonList<T, L extends StoredList<T>> implements AttributeConverter<L, String> {
        private final Class<T[]> arrayType;
        private final BiFunction<List<T>, @Nullable String, L> newList;

        JsonList(Class<T[]> arrayType, BiFunction<List<T>, @Nullable String, L> newList) {
            this.arrayType = arrayType;
            this.newList = newList;
        }

        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable L list) {
            return write(list);
        }

        @Override
        public @Nullable L convertToEntityAttribute(@Nullable String json) {
            return json == null ? null : read(json);
        }

        L read(String json) {
            if (EMPTY.equals(json)) {
                return newList.apply(List.of(), null);
            }
            try {
                return newList.apply(List.of(Json.read(unwrapped(json), arrayType)), null);
            } catch (RuntimeException unreadable) {
                return newList.apply(List.of(), json);
            }
        }
    }

    static @Nullable String write(@Nullable StoredList<?> list) {
        if (list == null) {
            return null;
        }
        String unreadable = list.unreadableText();
        if (unreadable != null) {
            return unreadable;
        }
        String array = list.entries().isEmpty() ? EMPTY : Json.write(list.entries());
        return list.format() > Formats.SECOND ? THIRD_FORMAT + array + "}" : array;
    }

    private static String unwrapped(String json) {
        return json.startsWith(THIRD_FORMAT) ? json.substring(THIRD_FORMAT.length(), json.length() - 1) : json;
    }
}
