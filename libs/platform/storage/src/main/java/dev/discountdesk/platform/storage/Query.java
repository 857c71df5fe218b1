package dev.discountdesk.platform.storage;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some selects, and what their rows make together. The driver pipelines them, so they share a round trip. They run in the
 * order in which they were joined. To have them all see one moment, run them in a {@link Database#snapshot(Query)}.
 */
public final class Query<T> {
    private final Supplier<Uni<T>> selects;

    private Query(Supplier<Uni<T>> selects) {
        this.selects = selects;
    }

    /** Parameters are as in {@link Sql}. */
    public static <R> Query<List<R>> of(String sql, Function<Row, R> reader, @Nullable Object... parameters) {
        return new Query<>(() -> Sql.list(sql, reader, parameters));
    }

    /** Waits for the advisory lock of that name first, and shares it until the transaction ends. */
    public Query<T> afterSharedLock(String name) {
        return new Query<>(() -> Sql.lockShared(name)).and(this, (locked, found) -> found);
    }

    public <U, V> Query<V> and(Query<U> other, BiFunction<T, U, V> combine) {
        return new Query<>(() ->
                Uni.combine().all().unis(selects.get(), other.selects.get()).with(combine));
    }

    public <U> Query<U> map(Function<T, U> mapper) {
        return new Query<>(() -> selects.get().map(mapper));
    }

    /** Begins and ends the transaction in SQL, so that all is pipelined. The driver will not roll it back, so this must. */
    Uni<T> runInSnapshot() {
        return new Query<>(() -> Sql.update("begin isolation level repeatable read, read only"))
                .and(this, (begun, found) -> found)
                .and(new Query<>(() -> Sql.update("commit")), (found, ended) -> found)
                .run()
                .onFailure()
                .call(() -> Sql.update("rollback").onFailure().recoverWithNull());
    }

    /** Within the current session, and its transaction if it has one. */
    public Uni<T> run() {
        return Uni.createFrom().deferred(selects::get);
    }
}
