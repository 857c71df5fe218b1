package dev.discountdesk.platform.storage;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Inserts, updates and deletes that go to the database as one statement: one round trip, and all of them or none. They
 * run in no certain order and do not see one another, so no two may concern the same row.
 */
public final class Writes {
    public static final Writes NONE = new Writes(List.of());

    private static final Statement.Joiner JOINER = new Statement.Joiner(Writes::frame);

    private final List<Statement> parts;

    private Writes(List<Statement> parts) {
        this.parts = parts;
    }

    /** A write whose parameters are columns of these rows, as in {@link Sql}. Without rows it is left out. */
    public static Writes of(Collection<?> rows, String sql, @Nullable Object... parameters) {
        return rows.isEmpty() ? NONE : new Writes(List.of(Statement.of(sql, parameters)));
    }

    public Writes and(Writes others) {
        List<Statement> both = new ArrayList<>(parts);
        both.addAll(others.parts);
        return new Writes(both);
    }

    /** Within the current session, and its transaction if it has one. */
    public Uni<Void> run() {
        if (parts.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Statement all = JOINER.join(parts);
        return Sql.update(all.sql(), all.parameters().toArray()).replaceWithVoid();
    }

    private static String frame(List<String> writes) {
        return writes.size() == 1
                ? writes.get(0)
                : IntStream.range(1, writes.size())
                        .mapToObj(index -> "write" + index + " as (" + writes.get(index) + ")")
                        .collect(Collectors.joining(", ", "with ", " " + writes.get(0)));
    }
}
