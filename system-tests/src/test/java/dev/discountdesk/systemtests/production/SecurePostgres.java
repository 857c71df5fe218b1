package dev.discountdesk.systemtests.production;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.PostgresBinaries;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Unchecked;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** PostgreSQL with the databases and access rules of the production overlay, which refuse a connection without TLS. */
final class SecurePostgres {
    private final Map<String, String> secrets = new HashMap<>();
    private final Map<String, String> addresses = new HashMap<>();
    private final EmbeddedPostgres server;

    SecurePostgres(Path folder, ServerCertificate tls) throws IOException, SQLException {
        List<String> rules =
                new ArrayList<>(Yaml.strings(Yaml.read(Manifests.PRODUCTION + "patches/postgres-cluster.yaml")
                        .at("/spec/postgresql/pg_hba")));
        rules.addAll(List.of("host postgres postgres all trust", "host all all all scram-sha-256"));
        server = EmbeddedPostgres.builder()
                .setPgBinaryResolver(PostgresBinaries.OF_THE_LOCAL_STACK)
                .setOverrideWorkingDirectory(folder.resolve("postgres").toFile())
                .setDataDirectory(folder.resolve("postgres-data"))
                .setPort(StackOptions.freePort())
                .setPGStartupWait(Duration.ofMinutes(1))
                .setServerConfig(
                        "hba_file",
                        Files.write(folder.resolve("pg_hba.conf"), rules).toString())
                .setServerConfig("ssl", "on")
                .setServerConfig("ssl_cert_file", tls.certificate().toString())
                .setServerConfig("ssl_key_file", tls.key().toString())
                .setRegisterShutdownHook(false)
                .start();
        for (JsonNode cluster :
                Manifests.in(Manifests.PRODUCTION + "postgres.yaml").all("Cluster")) {
            create(Manifests.nameOf(cluster), cluster.at("/spec/bootstrap/initdb"));
        }
    }

    /** What CloudNativePG would keep in secrets, by {@code NAME/KEY}. */
    Map<String, String> secrets() {
        return secrets;
    }

    /** This server's address, by the addresses that CloudNativePG would serve. */
    Map<String, String> addresses() {
        return addresses;
    }

    Connection connectWithoutTls(String database) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://localhost:" + server.getPort() + "/" + database + "?sslmode=disable",
                database,
                secrets.get(database + "-db-app/password"));
    }

    void stop() {
        Unchecked.run(server::close);
    }

    private void create(String cluster, JsonNode initdb) throws SQLException {
        String owner = initdb.get("owner").asText();
        String password = UUID.randomUUID().toString();
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("create role %s login password '%s'".formatted(owner, password));
            sql.execute("create database %s owner %s"
                    .formatted(initdb.get("database").asText(), owner));
        }
        secrets.put(cluster + "-app/username", owner);
        secrets.put(cluster + "-app/password", password);
        addresses.put(cluster + "-rw:5432", "localhost:" + server.getPort());
    }
}
