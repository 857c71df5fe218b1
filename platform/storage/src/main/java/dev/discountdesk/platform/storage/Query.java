package dev.discountdesk.platform.storage;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Selects that go to the database as one statement: one round trip, and one moment that they all see, with no need for
 * a transaction. Their rows come in no certain order.
 */
public final class Query<T> {
    private static final Statement.Joiner JOINER = new Statement.Joiner(Query::frame);

    private final List<Statement> selects;

    /** Gets the rows of each select. */
    private final Function<List<List<Row>>, T> result;

    private Query(List<Statement> selects, Function<List<List<Row>>, T> result) {
        this.selects = selects;
        this.result = result;
    }

    /** Parameters are as in {@link Sql}. */
    public static <R> Query<List<R>> of(String sql, Function<Row, R> reader, @Nullable Object... parameters) {
        return new Query<>(
                List.of(Statement.of(sql, parameters)),
                rows -> rows.get(0).stream().map(reader).toList());
    }

    public <U, V> Query<V> and(Query<U> other, BiFunction<T, U, V> combine) {
        List<Statement> both = new ArrayList<>(selects);
        both.addAll(other.selects);
        return new Query<>(
                both,
                rows -> combine.apply(
                        result.apply(rows.subList(0, selects.size())),
                        other.result.apply(rows.subList(selects.size(), rows.size()))));
    }

    public <U> Query<U> map(Function<T, U> mapper) {
        return new Query<>(selects, result.andThen(mapper));
    }

    /** Within the current session, and its transaction if it has one. */
    public Uni<T> run() {
        Statement all = JOINER.join(selects);
        return Sql.list(all.sql(), row -> row, all.parameters().toArray()).map(rows -> {
            List<List<Row>> bySelect = new ArrayList<>();
            selects.forEach(unused -> bySelect.add(new ArrayList<>()));
            rows.forEach(row -> bySelect.get(row.nextIntegerAfterNulls()).add(row));
            return result.apply(bySelect);
        });
    }

    /** Like a union of rows that differ in shape: each has its select's number and columns, amid nulls for the others. */
    private static String frame(List<String> selects) {
        return IntStream.range(0, selects.size())
                .mapToObj(index -> "(select " + index + ", * from (" + selects.get(index) + ") found) select" + index
                        + (index == 0 ? "" : " on false"))
                .collect(Collectors.joining(" full join ", "select * from ", ""));
    }
}
