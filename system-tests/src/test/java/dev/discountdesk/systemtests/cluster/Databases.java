package dev.discountdesk.systemtests.cluster;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.PostgresBinaries;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Unchecked;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL primary with the services' three databases, and a synchronous standby if a test asks for one. */
public final class Databases {
    public static final List<String> NAMES = List.of("clients", "billing", "orders");

    /** Counts the writes that were refused since {@link #fillDisk}. */
    public static final String REFUSED_WRITES = "select last_value - 1 from refused_writes";

    private static final String SUPERUSER = "postgres";

    private record Server(EmbeddedPostgres postgres, Path folder) {
        /** SIGQUIT ends it as a crash does, without a checkpoint, but frees its shared memory. */
        void crash() {
            long pid = Long.parseLong(Unchecked.get(() -> Files.readAllLines(folder.resolve("postmaster.pid")))
                    .get(0));
            StackProcess process = new StackProcess(Stack.POSTGRES, 1, pid, "", "");
            process.signal("QUIT");
            process.awaitExit();
        }
    }

    private final Path data;
    private final Path logs;
    private volatile Server primary;
    private @Nullable Server standby;

    Databases(Path data, Path logs) {
        this.data = data;
        this.logs = logs;
        primary = start(newFolder());
        NAMES.forEach(this::add);
    }

    void add(String name) {
        execute(SUPERUSER, "create role " + name + " login");
        create(name);
    }

    public Connection connect(String name) {
        return connect(primary, name);
    }

    public void execute(String name, String sql) {
        Unchecked.run(() -> {
            try (Connection connection = connect(name);
                    Statement statement = connection.createStatement()) {
                statement.setEscapeProcessing(false);
                statement.execute(sql);
            }
        });
    }

    /** Drops it, and leaves an empty one of that name. */
    public void recreate(String name) {
        execute(SUPERUSER, "drop database " + name + " with (force)");
        create(name);
    }

    /** Every write to it fails with "No space left on device" until {@link #freeDisk}. Reads go on. */
    public void fillDisk(String name) {
        execute(name, """
                create sequence if not exists refused_writes;
                select setval('refused_writes', 1);
                create or replace function disk_full() returns trigger language plpgsql as $$ begin
                  perform nextval('refused_writes');
                  raise disk_full using message = 'could not extend file: No space left on device';
                end $$""");
        for (String table : texts(primary, name, "select tablename from pg_tables where schemaname = 'public'")) {
            execute(
                    name,
                    "create trigger disk_full before insert or update on " + table
                            + " for each row execute function disk_full()");
        }
    }

    public void freeDisk(String name) {
        // One table at a time, since a single transaction could deadlock with the services.
        for (String table :
                texts(primary, name, "select tgrelid::regclass::text from pg_trigger where tgname = 'disk_full'")) {
            execute(name, "drop trigger disk_full on " + table);
        }
    }

    /** From its return on, no commit is acknowledged before the standby has it. */
    public void addStandby() {
        Path folder = newFolder();
        Unchecked.run(() -> takeBaseBackup(folder));
        standby = start(folder);
        configure(primary, "set synchronous_standby_names = '*'");
        await("a synchronous standby")
                .atMost(Duration.ofMinutes(1))
                .until(() -> texts(primary, SUPERUSER, "select sync_state from pg_stat_replication")
                        .contains("sync"));
    }

    /** The primary crashes for good, and the standby takes its place. */
    public void failOver() {
        Server successor = requireNonNull(standby, "there is no standby");
        primary.crash();
        configure(successor, "reset synchronous_standby_names");
        assertThat(texts(successor, SUPERUSER, "select pg_promote()::text")).containsExactly("true");
        primary = successor;
        standby = null;
    }

    public int port() {
        return primary.postgres().getPort();
    }

    void stop() {
        Stream.of(standby, primary).filter(Objects::nonNull).forEach(Server::crash);
    }

    private void create(String name) {
        execute(SUPERUSER, "create database " + name + " owner " + name);
    }

    private Path newFolder() {
        return Unchecked.get(() -> Files.createTempDirectory(data, "postgres-"));
    }

    private Server start(Path folder) {
        return new Server(
                Unchecked.get(EmbeddedPostgres.builder()
                        .setPgBinaryResolver(PostgresBinaries.OF_THE_LOCAL_STACK)
                        .setOverrideWorkingDirectory(data.resolve("postgres").toFile())
                        .setDataDirectory(folder)
                        .setCleanDataDirectory(false)
                        .setPort(StackOptions.freePort())
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .setLocaleConfig("locale", "C")
                        .setLocaleConfig("locale-provider", "builtin")
                        .setLocaleConfig("builtin-locale", "C.UTF-8")
                        .setServerConfig("synchronous_commit", "on")
                        .setServerConfig("wal_keep_size", "512MB")
                        .setServerConfig("logging_collector", "on")
                        .setServerConfig("log_directory", logs.toString())
                        .setRegisterShutdownHook(false)::start),
                folder);
    }

    /** The embedded build has no pg_basebackup, so this follows PostgreSQL's low-level procedure. */
    private void takeBaseBackup(Path target) throws Exception {
        try (Connection connection = connect(SUPERUSER);
                Statement statement = connection.createStatement()) {
            statement.execute("select pg_backup_start('standby', true)");
            copyContent(primary.folder(), target);
            try (ResultSet label = statement.executeQuery("select labelfile from pg_backup_stop(false)")) {
                label.next();
                Files.writeString(target.resolve("backup_label"), label.getString(1));
            }
        }
        Files.createFile(target.resolve("standby.signal"));
        Files.writeString(
                target.resolve("postgresql.auto.conf"),
                "primary_conninfo = 'host=127.0.0.1 port=" + port() + " user=postgres'\n");
    }

    private static void copyContent(Path source, Path target) throws IOException {
        try (var entries = Files.newDirectoryStream(source)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (Files.isDirectory(entry)) {
                    Path folder = Files.copy(entry, target.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
                    if (!name.equals("pg_wal")) {
                        copyContent(entry, folder);
                    }
                } else if (!name.startsWith("postmaster.")) {
                    copyUnlessGone(entry, target.resolve(name));
                }
            }
        }
    }

    private static void copyUnlessGone(Path file, Path target) throws IOException {
        try {
            Files.copy(file, target);
        } catch (NoSuchFileException gone) {
            // The write-ahead log has whatever changed during the copy.
        }
    }

    private static void configure(Server server, String change) {
        Unchecked.run(() -> {
            try (Connection connection = connect(server, SUPERUSER);
                    Statement statement = connection.createStatement()) {
                statement.execute("alter system " + change);
                statement.execute("select pg_reload_conf()");
            }
        });
    }

    private static List<String> texts(Server server, String name, String query) {
        return Unchecked.get(() -> {
            try (Connection connection = connect(server, name);
                    Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery(query)) {
                List<String> texts = new ArrayList<>();
                while (rows.next()) {
                    texts.add(rows.getString(1));
                }
                return texts;
            }
        });
    }

    private static Connection connect(Server server, String name) {
        return Unchecked.get(() -> DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + server.postgres().getPort() + "/" + name, name, ""));
    }
}
