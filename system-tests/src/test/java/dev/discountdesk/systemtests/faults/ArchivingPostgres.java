package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Folders;
import dev.discountdesk.systemtests.support.PostgresBinaries;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Unchecked;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A PostgreSQL server for one database, with a base backup and an archive of its write-ahead log. */
final class ArchivingPostgres implements AutoCloseable {
    private final String database;
    private final Path installation;
    private final Path folder;
    private final Path data;
    private final int port = StackOptions.freePort();
    private EmbeddedPostgres server;

    /** The base backup is of the empty database, so all that a recovery brings back comes from the archive. */
    ArchivingPostgres(Path parent, String database) throws IOException, SQLException {
        this.database = database;
        installation = parent.resolve("installation");
        folder = Files.createDirectories(parent.resolve(database).resolve("archive"))
                .getParent();
        data = folder.resolve("data");
        server = start();
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("create role " + database + " login");
            sql.execute("create database " + database + " owner " + database);
        }
        server.close();
        configure("track_commit_timestamp = on");
        copy(data, folder.resolve("base"));
        configure("archive_mode = on", "archive_command = 'cp %p ../archive/%f'");
        server = start();
    }

    int port() {
        return port;
    }

    boolean hasCommittedAfter(Instant moment) throws SQLException {
        return finds("select from pg_last_committed_xact() where timestamp > '" + moment + "'");
    }

    boolean finds(String query) throws SQLException {
        try (Connection connection = server.getDatabase(database, database).getConnection();
                ResultSet rows = connection.createStatement().executeQuery(query)) {
            return rows.next();
        }
    }

    /** Loses the data folder, and returns once a new one has been recovered and takes writes. */
    void recoverTo(Instant target) throws IOException, SQLException {
        archiveTheLog();
        server.close();
        Folders.delete(data);
        copy(folder.resolve("base"), data);
        configure(
                "restore_command = 'cp ../archive/%f %p'",
                "recovery_target_time = '" + target.toString().replace("T", " ").replace("Z", "+00") + "'",
                "recovery_target_action = promote",
                "hot_standby = off");
        Files.createFile(data.resolve("recovery.signal"));
        server = start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void archiveTheLog() throws SQLException {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                ResultSet last = connection.createStatement().executeQuery("select pg_walfile_name(pg_switch_wal())")) {
            last.next();
            String archived = "select from pg_stat_archiver where last_archived_wal >= '" + last.getString(1) + "'";
            await("the archive").atMost(Duration.ofMinutes(1)).until(() -> finds(archived));
        }
    }

    private EmbeddedPostgres start() throws IOException {
        return EmbeddedPostgres.builder()
                .setPgBinaryResolver(PostgresBinaries.OF_THE_LOCAL_STACK)
                .setOverrideWorkingDirectory(installation.toFile())
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(1))
                .start();
    }

    private void configure(String... settings) throws IOException {
        Files.write(data.resolve("postgresql.auto.conf"), List.of(settings), StandardOpenOption.APPEND);
    }

    private static void copy(Path from, Path to) {
        ProcessBuilder copy = new ProcessBuilder("cp", "-Rp", from.toString(), to.toString());
        assertThat(Unchecked.get(() -> copy.start().waitFor()))
                .as("copying %s", from)
                .isZero();
    }
}
