package dev.discountdesk.platform.storage;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Embeddable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Derives a table's {@link Columns} from the fields of its entity, so that the entity is the one place where a column
 * is declared. Batch statements then write and read the same fields as Hibernate, and by reflection as it does, but
 * with one statement for all rows and outside the session.
 */
public final class EntityColumns<E> {
    private interface ValueReader {
        @Nullable
        Object read(Row row) throws ReflectiveOperationException;
    }

    private final Columns<E> columns;
    private final Map<Class<?>, AttributeConverter<?, String>> converters;
    private final Constructor<E> constructor;
    private final Map<Field, ValueReader> readers = new LinkedHashMap<>();
    private final Map<String, Column<E, ?>> byFieldName = new HashMap<>();

    /** @param converters those that Hibernate applies, by the type of field that each stores as text */
    public EntityColumns(Class<E> entity, String table, Map<Class<?>, AttributeConverter<?, String>> converters) {
        this.converters = converters;
        columns = new Columns<>(table);
        try {
            constructor = entity.getDeclaredConstructor();
            constructor.setAccessible(true);
            for (Field field : entity.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers())) {
                    readers.put(field, declare(field, row -> row));
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(entity + " is no entity", e);
        }
    }

    public Columns<E> all() {
        return columns;
    }

    public Column<E, ?> of(String field) {
        return requireNonNull(byFieldName.get(field), field);
    }

    public Columns<E> only(String... fields) {
        return columns.only(Arrays.stream(fields).<Column<E, ?>>map(this::of).toList());
    }

    /** Reads an entity from the select list of {@link #all} columns. */
    public E read(Row row) {
        return columns.reader(this::newEntity).apply(row);
    }

    private E newEntity(Row row) {
        try {
            E entity = constructor.newInstance();
            for (Map.Entry<Field, ValueReader> field : readers.entrySet()) {
                field.getKey().set(entity, field.getValue().read(row));
            }
            return entity;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Declares the field's columns. {@code owner} leads from the entity to the object that has the field. */
    private ValueReader declare(Field field, Function<E, Object> owner) throws ReflectiveOperationException {
        field.setAccessible(true);
        Function<E, @Nullable Object> value = entity -> get(field, owner.apply(entity));
        Class<?> type = field.getType();
        if (type.isAnnotationPresent(Embeddable.class)) {
            return declareEmbedded(type, entity -> requireNonNull(value.apply(entity)));
        }
        Column<E, ?> column = column(field, value);
        byFieldName.put(field.getName(), column);
        AttributeConverter<?, String> converter = converters.get(type);
        if (converter != null) {
            return row -> converter.convertToEntityAttribute((String) row.getOrNull(column));
        }
        if (type.isEnum()) {
            Map<String, Object> constants = new HashMap<>();
            Arrays.stream(type.getEnumConstants()).forEach(constant -> constants.put(constant.toString(), constant));
            return row -> requireNonNull(constants.get((String) row.get(column)));
        }
        return row -> row.getOrNull(column);
    }

    private ValueReader declareEmbedded(Class<?> type, Function<E, Object> owner) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        Constructor<?> canonical = type.getConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        List<ValueReader> parts = new ArrayList<>();
        for (RecordComponent component : components) {
            parts.add(declare(type.getDeclaredField(component.getName()), owner));
        }
        return row -> {
            List<@Nullable Object> values = new ArrayList<>();
            for (ValueReader part : parts) {
                values.add(part.read(row));
            }
            return canonical.newInstance(values.toArray());
        };
    }

    private Column<E, ?> column(Field field, Function<E, @Nullable Object> value) {
        String name = field.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        @SuppressWarnings("unchecked") // It is listed under the field's type.
        AttributeConverter<Object, String> converter =
                (AttributeConverter<Object, String>) converters.get(field.getType());
        if (converter != null) {
            return columns.text(name, entity -> converter.convertToDatabaseColumn(value.apply(entity)));
        }
        return switch (field.getType().isEnum() ? "String" : field.getType().getSimpleName()) {
            case "String" -> columns.text(name, value);
            case "UUID" -> columns.uuid(name, entity -> (UUID) value.apply(entity));
            case "int" -> columns.integer(name, entity -> (Integer) value.apply(entity));
            case "long" -> columns.bigint(name, entity -> (Long) value.apply(entity));
            case "LocalDate" -> columns.day(name, entity -> (LocalDate) value.apply(entity));
            case "boolean", "Boolean" -> columns.flag(name, entity -> (Boolean) value.apply(entity));
            case "Instant" -> columns.instant(name, entity -> (Instant) value.apply(entity));
            default -> throw new IllegalArgumentException("No column type is known for " + field);
        };
    }

    private static @Nullable Object get(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
