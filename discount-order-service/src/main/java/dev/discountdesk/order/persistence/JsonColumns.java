package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.StoredList;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.EntityColumns;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** How each {@link StoredList} is written to its column, and read from it. */
public final class JsonColumns {
    /** The converters by the type of field, for {@link EntityColumns}. Hibernate finds them by their annotation. */
    static final Map<Class<?>, AttributeConverter<?, String>> BY_TYPE = Map.of(
            StoredList.Items.class,
            new ItemsColumn(),
            StoredList.Violations.class,
            new ViolationsColumn(),
            StoredList.Discounts.class,
            new DiscountsColumn());

    /** Most orders have no violations, and setting a parser up costs more than this much text. */
    private static final String EMPTY = "[]";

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
            return list == null ? null : write(list);
        }

        @Override
        public @Nullable L convertToEntityAttribute(@Nullable String json) {
            if (EMPTY.equals(json)) {
                return newList.apply(List.of(), null);
            }
            try {
                return json == null ? null : newList.apply(List.of(Json.read(json, arrayType)), null);
            } catch (RuntimeException unreadable) {
                return newList.apply(List.of(), json);
            }
        }
    }

    private static String write(StoredList<?> list) {
        String unreadable = list.unreadableText();
        if (unreadable != null) {
            return unreadable;
        }
        return list.entries().isEmpty() ? EMPTY : Json.write(list.entries());
    }
}
