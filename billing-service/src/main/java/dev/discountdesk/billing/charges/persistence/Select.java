package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A statement that is put together from the filters that were given. Values are parameters, never text. */
final class Select {
    private final StringBuilder sql = new StringBuilder();
    private final List<Object> parameters = new ArrayList<>();

    /** Adds the piece unless a value is absent. Each {@code %s} in it stands for one of the values. */
    Select add(String piece, @Nullable Object... values) {
        if (Arrays.stream(values).allMatch(Objects::nonNull)) {
            sql.append(' ')
                    .append(piece.formatted(
                            Arrays.stream(values).map(this::parameter).toArray()));
        }
        return this;
    }

    <T> Uni<List<T>> list(Function<Row, T> reader) {
        return listWithin(UnaryOperator.identity(), reader);
    }

    /** Runs the statement that the function makes of this one. */
    <T> Uni<List<T>> listWithin(UnaryOperator<String> outer, Function<Row, T> reader) {
        return Sql.list(outer.apply(sql.toString()), reader, parameters.toArray());
    }

    private String parameter(Object value) {
        parameters.add(value);
        return "$" + parameters.size();
    }
}
