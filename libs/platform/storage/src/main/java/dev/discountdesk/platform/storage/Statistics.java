package dev.discountdesk.platform.storage;

import dev.discountdesk.platform.async.CoalescingTask;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/**
 * Gathers the planner's statistics where autovacuum would be late or never come: after a migration, a restore or a
 * large import. Without them a query on a large table can take twenty times as long.
 */
@Singleton
public class Statistics {
    private static final Logger LOG = Logger.getLogger(Statistics.class);
    private static final int MANY_ROWS = 10_000;
    private static final int TIMEOUT_SECONDS = 60;

    /**
     * A restore forgets when a table was analyzed. Small tables are left out, because plans are kept, and one made for
     * a table that is known to be nearly empty is a poor one once it has grown.
     */
    private static final String STALE_TABLES = """
            select string_agg(relid::regclass::text, ', ' order by relid)
            from pg_stat_user_tables join pg_class on oid = relid
            where schemaname = current_schema() and pg_relation_size(relid) > 1024 * 1024
              and (coalesce(greatest(last_analyze, last_autoanalyze), '-infinity')
                       < (select max(installed_on) from flyway_schema_history)
                   or pg_relation_size(relid) > 1.1 * relpages * current_setting('block_size')::int)
            """;

    private final DataSource jdbc;
    private final CoalescingTask gathering = new CoalescingTask(
            "gather statistics",
            () -> Uni.createFrom()
                    .voidItem()
                    .emitOn(Infrastructure.getDefaultWorkerPool())
                    .invoke(this::gather));

    /** It uses Flyway's connections, since those of the reactive pool allow a statement only 10 s. */
    Statistics(DataSource jdbc) {
        this.jdbc = jdbc;
    }

    /** Call this after a commit. It returns at once, and starts the work only if the rows were many. */
    public void gatherAfter(long rowsWritten) {
        if (rowsWritten >= MANY_ROWS) {
            gathering.wake();
        }
    }

    /** This runs after the migrations, and before the first request is served. */
    void gatherAtStart(@Observes StartupEvent start) {
        gather();
    }

    private void gather() {
        try (Connection connection = jdbc.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setNetworkTimeout(Runnable::run, 2 * TIMEOUT_SECONDS * 1000);
            statement.setQueryTimeout(TIMEOUT_SECONDS);
            ResultSet stale = statement.executeQuery(STALE_TABLES);
            String tables = stale.next() ? stale.getString(1) : null;
            if (tables != null) {
                statement.execute("analyze " + tables);
                LOG.infof("Gathered the statistics of %s.", tables);
            }
        } catch (SQLException failure) {
            LOG.warnf(
                    "Statistics were not gathered, so queries may be slow until ANALYZE is run: %s",
                    failure.toString());
        }
    }
}
