package dev.discountdesk.platform.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** A real, migrated database, against which Hibernate validates the entities. No timer runs. */
@SuppressWarnings("NullAway.Init") // Quarkus calls start first.
public class Postgres implements QuarkusTestResourceLifecycleManager {
    private EmbeddedPostgres postgres;

    @Override
    public Map<String, String> start() {
        try {
            postgres = EmbeddedPostgres.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Hibernate starts before Quarkus would migrate.
        Flyway.configure()
                .dataSource(postgres.getPostgresDatabase())
                .locations("filesystem:src/main/resources/db/migration")
                .load()
                .migrate();
        return Map.of(
                "discount-desk.db.url",
                "postgresql://127.0.0.1:" + postgres.getPort() + "/postgres",
                "discount-desk.db.user",
                "postgres",
                "discount-desk.db.password",
                "unused",
                "quarkus.scheduler.enabled",
                "false",
                "quarkus.hibernate-orm.schema-management.strategy",
                "validate");
    }

    /** A test's field of this type reads and prepares rows. */
    @Override
    public void inject(TestInjector test) {
        test.injectIntoFields(postgres.getPostgresDatabase(), new TestInjector.MatchesType(DataSource.class));
    }

    @Override
    public void stop() {
        try {
            postgres.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
