package dev.discountdesk.notification.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.platform.storage.Statistics;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** The platform's {@link Statistics}, on tables that autovacuum leaves alone. */
@QuarkusTest
class StatisticsTest {
    @Inject
    Statistics statistics;

    DataSource database;

    @Test
    void aLargeTableIsAnalyzedWhenItHasGrownAndASmallOneIsNot() throws SQLException {
        create("small", 100);
        create("grown", 40_000);
        execute("analyze grown; insert into grown select -1 from generate_series(1, 40000)");

        awaitStatistics("tablename = 'grown' and most_common_vals::text like '{-1%'");

        assertThat(hasStatistics("tablename = 'small'")).isFalse();
    }

    @Test
    void aColumnThatAMigrationAddsGetsItsStatistics() throws SQLException {
        create("migrated", 40_000);
        execute("analyze migrated");
        execute("alter table migrated add bill_group text not null default 'DEFAULT'");
        execute("update flyway_schema_history set installed_on = clock_timestamp()");

        awaitStatistics("tablename = 'migrated' and attname = 'bill_group'");
    }

    private void awaitStatistics(String condition) throws SQLException {
        assertThat(hasStatistics(condition)).isFalse();
        statistics.gatherAfter(40_000);
        await().atMost(Duration.ofSeconds(30)).until(() -> hasStatistics(condition));
    }

    private void create(String table, int rows) throws SQLException {
        execute("create table %s with (autovacuum_enabled = false) as select generate_series(1, %d) id"
                .formatted(table, rows));
    }

    private boolean hasStatistics(String condition) throws SQLException {
        try (Connection connection = database.getConnection();
                ResultSet found =
                        connection.createStatement().executeQuery("select from pg_stats where " + condition)) {
            return found.next();
        }
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
