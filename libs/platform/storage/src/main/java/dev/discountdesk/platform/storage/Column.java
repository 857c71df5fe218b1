package dev.discountdesk.platform.storage;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table: its name, its type, and where its value comes from. {@link Columns} makes them.
 *
 * @param <R> what a row is written from
 * @param <V> what the column is read as
 */
public final class Column<R, V> {
    /**
     * How values travel to and from PostgreSQL.
     *
     * @param arrayCast follows the parameter that holds the values of all rows
     * @param selectCast follows the column in a select list
     */
    record Type<V>(
            String arrayCast,
            String selectCast,
            IntFunction<Object[]> newArray,
            Function<V, Object> toDriver,
            Function<Object, V> fromDriver) {

        static <V> Type<V> plain(String name, Class<V> type, IntFunction<Object[]> newArray) {
            return new Type<>("::" + name + "[]", "", newArray, value -> value, type::cast);
        }
    }

    private final String name;
    private final Type<V> type;
    private final Function<R, @Nullable V> value;

    Column(String name, Type<V> type, Function<R, @Nullable V> value) {
        this.name = name;
        this.type = type;
        this.value = value;
    }

    public String name() {
        return name;
    }

    Type<V> type() {
        return type;
    }

    /** This column of all the rows, as one array parameter. */
    public Object array(Collection<R> rows) {
        @Nullable Object[] values = type.newArray().apply(rows.size());
        int index = 0;
        for (R row : rows) {
            V each = value.apply(row);
            values[index++] = each == null ? null : type.toDriver().apply(each);
        }
        return values;
    }

    @Override
    public String toString() {
        return name;
    }
}
