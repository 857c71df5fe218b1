package dev.discountdesk.client.persistence;

import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** The lowest calendar revision on which decisions are still stored. It never falls. */
@Singleton
public class CalendarFence {
    private static final String LOCK = "calendar fence";

    /** Keeps the fence from rising until the transaction ends, and gives the query that reads it. */
    public Uni<Query<Long>> hold() {
        // Two statements: a single one would read from a snapshot taken before it got the lock.
        return Sql.lockShared(LOCK)
                .replaceWith(Query.of("select revision from fence", Row::number).map(rows -> rows.get(0)));
    }

    /** Waits for every transaction that holds the fence. */
    public Uni<Long> raiseTo(long revision) {
        return Sql.lock(LOCK)
                .chain(() -> Sql.one(
                        "update fence set revision = greatest(revision, $1) returning revision",
                        Row::number,
                        revision));
    }
}
