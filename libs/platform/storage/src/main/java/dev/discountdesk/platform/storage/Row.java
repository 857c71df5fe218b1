package dev.discountdesk.platform.storage;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.Period;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a result. A table's row is read by its {@link Columns}. For a select of one or two values, each of the
 * other methods reads the next column.
 */
public final class Row {
    private final @Nullable Object[] values;
    private Map<? extends Column<?, ?>, Integer> positions = Map.of();
    private int firstNamed;
    private int next;

    Row(@Nullable Object[] values) {
        this.values = values;
    }

    public <V> V get(Column<?, V> column) {
        return requireNonNull(getOrNull(column), column.name());
    }

    public <V> @Nullable V getOrNull(Column<?, V> column) {
        Object value = values[firstNamed + requireNonNull(positions.get(column), column.name())];
        return value == null ? null : column.type().fromDriver().apply(value);
    }

    Row startingWith(Map<? extends Column<?, ?>, Integer> named) {
        positions = named;
        firstNamed = next;
        next += named.size();
        return this;
    }

    private @Nullable Object next() {
        return values[next++];
    }

    public String text() {
        return requireNonNull(textOrNull());
    }

    public @Nullable String textOrNull() {
        return (String) next();
    }

    public UUID uuid() {
        return requireNonNull(uuidOrNull());
    }

    public @Nullable UUID uuidOrNull() {
        return (UUID) next();
    }

    public long number() {
        return ((Number) requireNonNull(next())).longValue();
    }

    public int integer() {
        return Math.toIntExact(number());
    }

    public boolean flag() {
        return (Boolean) requireNonNull(next());
    }

    public Instant instant() {
        return ((OffsetDateTime) requireNonNull(next())).toInstant();
    }

    /** Reads an array column. Its entries are null where those of the array are. */
    public <T> List<T> array(Class<T> entry) {
        return Stream.of((Object[]) requireNonNull(next())).map(entry::cast).toList();
    }

    /** Reads two date columns. */
    public Period period() {
        return new Period((LocalDate) requireNonNull(next()), (LocalDate) next());
    }
}
