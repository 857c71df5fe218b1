package dev.discountdesk.platform.storage;

import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Set-based SQL on the connection of the current Panache session, for what would take Hibernate a statement a row.
 * Parameters are {@code $1}, {@code $2} and so on; {@link #texts} and its kin pass a whole list as one array. Changes to
 * entities are not flushed first. To save round trips, join statements as {@link Writes} or a {@link Query}.
 */
public final class Sql {
    private Sql() {}

    /** Gives the number of rows changed. */
    public static Uni<Integer> update(String sql, @Nullable Object... parameters) {
        return SessionConnection.current()
                .chain(connection -> Uni.createFrom().completionStage(connection.update(sql, bind(parameters))));
    }

    public static <T> Uni<List<T>> list(String sql, Function<Row, T> reader, @Nullable Object... parameters) {
        return SessionConnection.current()
                .chain(connection -> Uni.createFrom().completionStage(connection.select(sql, bind(parameters))))
                .map(result -> {
                    List<T> rows = new ArrayList<>(result.size());
                    result.forEachRemaining(values -> rows.add(reader.apply(new Row(values))));
                    return rows;
                });
    }

    public static <T> Uni<Optional<T>> first(String sql, Function<Row, T> reader, @Nullable Object... parameters) {
        return list(sql, reader, parameters).map(rows -> rows.stream().findFirst());
    }

    /** For a statement that always gives a row. */
    public static <T> Uni<T> one(String sql, Function<Row, T> reader, @Nullable Object... parameters) {
        return list(sql, reader, parameters).map(rows -> rows.get(0));
    }

    /** Waits for the advisory lock of that name, and holds it until the transaction ends. */
    public static Uni<Void> lock(String name) {
        return update("select pg_advisory_xact_lock(hashtextextended($1, 0))", name)
                .replaceWithVoid();
    }

    /** Like {@link #lock}, but shuts out only those who want it exclusively. */
    public static Uni<Void> lockShared(String name) {
        return update("select pg_advisory_xact_lock_shared(hashtextextended($1, 0))", name)
                .replaceWithVoid();
    }

    /** A {@code text[]} of the values' string forms. */
    public static <T> Object texts(Collection<T> rows, Function<T, @Nullable Object> value) {
        @Nullable String[] texts = new String[rows.size()];
        int index = 0;
        for (T row : rows) {
            texts[index++] = Objects.toString(value.apply(row), null);
        }
        return texts;
    }

    public static <T> Object uuids(Collection<T> rows, Function<T, @Nullable UUID> value) {
        return rows.stream().map(value).toArray(UUID[]::new);
    }

    public static <T> Object integers(Collection<T> rows, Function<T, @Nullable Integer> value) {
        return rows.stream().map(value).toArray(Integer[]::new);
    }

    public static <T> Object days(Collection<T> rows, Function<T, @Nullable LocalDate> value) {
        return rows.stream().map(value).toArray(LocalDate[]::new);
    }

    private static Object[] bind(@Nullable Object[] parameters) {
        return Arrays.stream(parameters)
                .map(each -> each instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : each)
                .toArray();
    }
}
