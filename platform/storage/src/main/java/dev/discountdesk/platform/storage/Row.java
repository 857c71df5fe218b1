package dev.discountdesk.platform.storage;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.Period;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Iterator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One row of a result. Each call reads the next column. */
public final class Row {
    private final Iterator<@Nullable Object> columns;

    Row(@Nullable Object[] values) {
        columns = Arrays.asList(values).iterator();
    }

    public String text() {
        return requireNonNull(textOrNull());
    }

    public @Nullable String textOrNull() {
        return (String) columns.next();
    }

    public UUID uuid() {
        return requireNonNull(uuidOrNull());
    }

    public @Nullable UUID uuidOrNull() {
        return (UUID) columns.next();
    }

    public long number() {
        return ((Number) requireNonNull(columns.next())).longValue();
    }

    public int integer() {
        return Math.toIntExact(number());
    }

    public boolean flag() {
        return (Boolean) requireNonNull(columns.next());
    }

    public Instant instant() {
        return ((OffsetDateTime) requireNonNull(columns.next())).toInstant();
    }

    int nextIntegerAfterNulls() {
        Object value = columns.next();
        while (value == null) {
            value = columns.next();
        }
        return (Integer) value;
    }

    /** Reads two date columns. */
    public Period period() {
        return new Period((LocalDate) requireNonNull(columns.next()), (LocalDate) columns.next());
    }
}
