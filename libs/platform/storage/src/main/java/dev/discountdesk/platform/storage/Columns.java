package dev.discountdesk.platform.storage;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table, each declared once as a constant. The batch statements, their arrays, the select list and
 * the reading of a row all follow from the declarations, so no two lists have to be kept in step.
 *
 * @param <R> what a row is written from
 */
public final class Columns<R> {
    private static final Column.Type<String> TEXT = Column.Type.plain("text", String.class, String[]::new);
    private static final Column.Type<UUID> ID = Column.Type.plain("uuid", UUID.class, UUID[]::new);
    private static final Column.Type<Integer> INTEGER = Column.Type.plain("integer", Integer.class, Integer[]::new);
    private static final Column.Type<Long> BIGINT = Column.Type.plain("bigint", Long.class, Long[]::new);
    private static final Column.Type<Boolean> FLAG = Column.Type.plain("boolean", Boolean.class, Boolean[]::new);
    private static final Column.Type<LocalDate> DAY = Column.Type.plain("date", LocalDate.class, LocalDate[]::new);
    private static final Column.Type<String> DECIMAL =
            new Column.Type<>("::text[]::numeric[]", "::text", String[]::new, text -> text, String.class::cast);
    private static final Column.Type<Instant> INSTANT = new Column.Type<>(
            "::timestamptz[]",
            "",
            OffsetDateTime[]::new,
            time -> time.atOffset(ZoneOffset.UTC),
            time -> ((OffsetDateTime) time).toInstant());

    private final String table;
    private final List<Column<R, ?>> columns = new ArrayList<>();
    private final Map<Column<R, ?>, Integer> positions = new HashMap<>();
    private String selectList = "";
    private String insert = "";

    public Columns(String table) {
        this.table = table;
    }

    /** Stores the value's string form. */
    public Column<R, String> text(String name, Function<R, @Nullable Object> value) {
        return add(new Column<>(name, TEXT, row -> Objects.toString(value.apply(row), null)));
    }

    /** A {@code numeric}, which travels as text so that it stays exact. */
    public Column<R, String> decimal(String name, Function<R, @Nullable String> value) {
        return add(new Column<>(name, DECIMAL, value));
    }

    public Column<R, UUID> uuid(String name, Function<R, @Nullable UUID> value) {
        return add(new Column<>(name, ID, value));
    }

    public Column<R, Integer> integer(String name, Function<R, @Nullable Integer> value) {
        return add(new Column<>(name, INTEGER, value));
    }

    public Column<R, Long> bigint(String name, Function<R, @Nullable Long> value) {
        return add(new Column<>(name, BIGINT, value));
    }

    public Column<R, Boolean> flag(String name, Function<R, @Nullable Boolean> value) {
        return add(new Column<>(name, FLAG, value));
    }

    public Column<R, LocalDate> day(String name, Function<R, @Nullable LocalDate> value) {
        return add(new Column<>(name, DAY, value));
    }

    public Column<R, Instant> instant(String name, Function<R, @Nullable Instant> value) {
        return add(new Column<>(name, INSTANT, value));
    }

    /** Some of the columns, for a narrower select or update. */
    public Columns<R> only(List<Column<R, ?>> some) {
        Columns<R> subset = new Columns<>(table);
        some.forEach(subset::add);
        return subset;
    }

    /** The select list whose rows a {@link #reader} reads. */
    public String selectList() {
        return selectList;
    }

    /** Reads a row of the {@link #selectList} by its columns. Any columns after those are read in order, as usual. */
    public <T> Function<Row, T> reader(Function<Row, T> read) {
        return row -> read.apply(row.startingWith(positions));
    }

    /** The rows as a table in a FROM clause. Its parameters, {@code $1} and on, are the {@link #arrays}. */
    public String unnest(String alias) {
        return IntStream.range(0, columns.size())
                .mapToObj(index -> "$" + (index + 1) + columns.get(index).type().arrayCast())
                .collect(Collectors.joining(", ", "unnest(", ") " + alias + " (" + names() + ")"));
    }

    public Object[] arrays(Collection<R> rows) {
        return columns.stream().map(column -> column.array(rows)).toArray();
    }

    public Writes insertStatement(Collection<R> rows) {
        return Writes.of(rows, insert, arrays(rows));
    }

    /**
     * Sets the other columns of the rows that have these keys. Its parameters are the {@link #arrays}, and it ends in a
     * WHERE clause in which the given rows are {@code new}.
     */
    public String updateSql(Column<R, ?> key) {
        String assignments = columns.stream()
                .filter(column -> !column.equals(key))
                .map(column -> column + " = new." + column)
                .collect(Collectors.joining(", "));
        // "any" lets a generic plan find the rows through the key's index.
        return "update %1$s set %2$s from %3$s where %1$s.%4$s = new.%4$s and %1$s.%4$s = any($%5$d)"
                .formatted(table, assignments, unnest("new"), key, columns.indexOf(key) + 1);
    }

    public String names() {
        return columns.stream().map(Column::name).collect(Collectors.joining(", "));
    }

    private <V> Column<R, V> add(Column<R, V> column) {
        positions.put(column, columns.size());
        columns.add(column);
        selectList +=
                (selectList.isEmpty() ? "" : ", ") + column + column.type().selectCast();
        insert = "insert into " + table + " (" + names() + ") select * from " + unnest("new");
        return column;
    }
}
