package dev.discountdesk.platform.request;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link Request} record, worked out once. */
final class RequestShape {
    private static final Map<Class<?>, RequestShape> KNOWN = new ConcurrentHashMap<>();

    enum Kind {
        TEXT,
        REMOVABLE_TEXT,
        DECIMAL,
        FLAG,
        OBJECT,
        LIST
    }

    record Field(int position, Kind kind, Class<?> entryType, int maxEntries) {}

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Constructor<?> constructor;

    private RequestShape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        for (RecordComponent component : components) {
            fields.put(component.getName(), describe(component, fields.size()));
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static RequestShape of(Class<?> type) {
        return KNOWN.computeIfAbsent(type, RequestShape::new);
    }

    int size() {
        return fields.size();
    }

    String names() {
        return String.join(", ", fields.keySet());
    }

    @Nullable
    Field field(String name) {
        return fields.get(name);
    }

    Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Field describe(RecordComponent component, int position) {
        if (component.getGenericType() instanceof ParameterizedType list) {
            int limit = requireNonNull(component.getAnnotation(MaxEntries.class), "A list needs a limit")
                    .value();
            return new Field(position, Kind.LIST, (Class<?>) list.getActualTypeArguments()[0], limit);
        }
        if (component.getType().isRecord()) {
            return new Field(position, Kind.OBJECT, component.getType(), 0);
        }
        if (component.isAnnotationPresent(Removable.class)) {
            return new Field(position, Kind.REMOVABLE_TEXT, Void.class, 0);
        }
        Kind text = component.isAnnotationPresent(Decimal.class) ? Kind.DECIMAL : Kind.TEXT;
        return new Field(position, component.getType() == Boolean.class ? Kind.FLAG : text, Void.class, 0);
    }
}
