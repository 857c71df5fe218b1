package dev.discountdesk.platform.storage;

import io.smallrye.mutiny.Uni;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Inserts, updates and deletes that go to the database as one statement: one round trip, and all of them or none. They
 * run in no certain order and do not see one another, so no two may concern the same row.
 */
public final class Writes {
    public static final Writes NONE = new Writes(List.of());

    private static final Pattern PARAMETER = Pattern.compile("\\$(\\d+)");
    /** The joined SQL for each list of parts. It is never emptied, so SQL must hold parameters rather than values. */
    private static final Map<List<String>, String> JOINED = new ConcurrentHashMap<>();

    private record Part(String sql, List<@Nullable Object> parameters) {}

    private final List<Part> parts;

    private Writes(List<Part> parts) {
        this.parts = parts;
    }

    /** A write whose parameters are columns of these rows, as in {@link Sql}. Without rows it is left out. */
    public static Writes of(Collection<?> rows, String sql, @Nullable Object... parameters) {
        return rows.isEmpty() ? NONE : new Writes(List.of(new Part(sql, Arrays.asList(parameters))));
    }

    public Writes and(Writes others) {
        return new Writes(Stream.concat(parts.stream(), others.parts.stream()).toList());
    }

    /** Within the current session, and its transaction if it has one. */
    public Uni<Void> run() {
        if (parts.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        String sql = JOINED.computeIfAbsent(parts.stream().map(Part::sql).toList(), unused -> join());
        Object[] parameters =
                parts.stream().flatMap(part -> part.parameters().stream()).toArray();
        return Sql.update(sql, parameters).replaceWithVoid();
    }

    /** Runs one or more in order, within a transaction. Each is built and sent while the database is busy with the one before. */
    public static Uni<Void> pipelined(List<Supplier<Writes>> statements) {
        return Uni.join()
                .all(statements.stream()
                        .map(statement -> Uni.createFrom()
                                .<Void>deferred(() -> statement.get().run()))
                        .toList())
                .andFailFast()
                .replaceWithVoid();
    }

    /** The first part is the main statement. The others become its WITH clauses, with their parameters renumbered. */
    private String join() {
        StringJoiner clauses = new StringJoiner(", ", "with ", " ").setEmptyValue("");
        int taken = parts.get(0).parameters().size();
        for (int index = 1; index < parts.size(); index++) {
            clauses.add("write" + index + " as (" + renumber(parts.get(index).sql(), taken) + ")");
            taken += parts.get(index).parameters().size();
        }
        return clauses + parts.get(0).sql();
    }

    private static String renumber(String sql, int offset) {
        return PARAMETER.matcher(sql).replaceAll(found -> "\\$" + (offset + Integer.parseInt(found.group(1))));
    }
}
