package dev.discountdesk.platform.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.flywaydb.core.Flyway;

/** A real, migrated database, against which Hibernate validates the entities. No peer answers, and no timer runs. */
@SuppressWarnings("NullAway.Init") // Quarkus calls start first.
public class Postgres implements QuarkusTestResourceLifecycleManager {
    private EmbeddedPostgres postgres;
    private ServerSocket silentPeer;

    @Override
    public Map<String, String> start() {
        try {
            postgres = EmbeddedPostgres.start();
            silentPeer = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Hibernate starts before Quarkus would migrate.
        Flyway.configure()
                .dataSource(postgres.getPostgresDatabase())
                .locations("filesystem:src/main/resources/db/migration")
                .load()
                .migrate();
        String peer = "127.0.0.1:" + silentPeer.getLocalPort();
        return Map.of(
                "discount-desk.db.url",
                "postgresql://127.0.0.1:" + postgres.getPort() + "/postgres",
                "discount-desk.db.user",
                "postgres",
                "discount-desk.db.password",
                "unused",
                "discount-desk.validation-service.url",
                "http://" + peer,
                "discount-desk.client-service.url",
                "http://" + peer,
                "kafka.bootstrap.servers",
                peer,
                "quarkus.scheduler.enabled",
                "false",
                "quarkus.hibernate-orm.schema-management.strategy",
                "validate");
    }

    @Override
    public void stop() {
        try {
            silentPeer.close();
            postgres.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
