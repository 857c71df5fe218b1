package dev.discountdesk.localstack.postgres;

import dev.discountdesk.localstack.DataFolder;
import dev.discountdesk.localstack.Ports;
import dev.discountdesk.localstack.StartFailure;
import dev.discountdesk.localstack.process.Program;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A durable PostgreSQL server with one database a service, each owned by a role of its name and closed to the others. */
public final class PostgresProgram implements Program {
    private static final String SUPERUSER = "postgres";
    private static final int PID_FILE_STATUS_LINE = 7;

    private final DataFolder folder;
    private final Path cluster;
    private final int port;
    private final List<String> databases;
    private final int replicas;
    private final Passwords passwords;
    private @Nullable List<String> command;
    private boolean provisioned;

    public PostgresProgram(DataFolder folder, int port, List<String> databases, int replicas) throws IOException {
        this.folder = folder;
        this.cluster = folder.resolve("postgres/data");
        this.port = port;
        this.databases = databases;
        this.replicas = replicas;
        this.passwords = new Passwords(
                folder, Stream.concat(Stream.of(SUPERUSER), databases.stream()).toList(), Files.exists(cluster));
    }

    @Override
    public String name() {
        return "postgres";
    }

    @Override
    public String url() {
        return "postgresql://" + Ports.address(port);
    }

    public String password(String role) {
        return passwords.of(role);
    }

    /** SIGTERM would wait for every client to leave. */
    @Override
    public String stopSignal() {
        return "INT";
    }

    /** SIGKILL would leave its shared memory and, for a moment, its children. */
    @Override
    public String killSignal() {
        return "QUIT";
    }

    @Override
    public ProcessBuilder prepare() throws IOException, InterruptedException {
        if (command == null) {
            Path home = folder.privateFolder("postgres");
            Path server = Binaries.unpackInto(home);
            Account account = Account.owning(home);
            if (!Files.exists(cluster)) {
                initialise(server, account);
            }
            command = serverCommand(server, account);
        }
        removeStalePidFile();
        return new ProcessBuilder(command);
    }

    @Override
    public Health probe(long pid) {
        try {
            List<String> pidFile = pidFile();
            boolean accepting = pidFile.size() > PID_FILE_STATUS_LINE
                    && pidFile.get(0).equals(Long.toString(pid))
                    && pidFile.get(PID_FILE_STATUS_LINE).startsWith("ready");
            if (accepting && !provisioned) {
                provision();
                provisioned = true;
            }
            return accepting ? Health.READY : Health.NOT_READY;
        } catch (IOException stopping) {
            return Health.NOT_READY;
        } catch (SQLException e) {
            throw new StartFailure("its databases cannot be set up: " + e.getMessage(), e);
        }
    }

    /** Works in a draft folder, so that a launcher killed here leaves no half-made cluster. */
    private void initialise(Path server, Account account) throws IOException, InterruptedException {
        Path draft = cluster.resolveSibling("data.initialising");
        DataFolder.deleteTree(draft);
        Path passwordFile = Files.writeString(cluster.resolveSibling("initial-password"), passwords.of(SUPERUSER));
        account.own(passwordFile);
        int status = new ProcessBuilder(account.run(
                        server.resolve("bin/initdb").toString(),
                        "--pgdata=" + draft,
                        "--username=" + SUPERUSER,
                        "--pwfile=" + passwordFile,
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--locale=C",
                        "--locale-provider=builtin",
                        "--builtin-locale=C.UTF-8",
                        "--no-instructions"))
                .directory(folder.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.log(name()).toFile()))
                .start()
                .waitFor();
        Files.delete(passwordFile);
        if (status != 0) {
            throw new StartFailure("initdb ended with status " + status);
        }
        Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private List<String> serverCommand(Path server, Account account) throws IOException {
        List<String> line = new ArrayList<>(account.run(
                server.resolve("bin/postgres").toString(),
                "-D",
                cluster.toString(),
                "--port=" + port,
                "--listen_addresses=" + Ports.HOST,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on",
                "--max_connections=" + (50 + 100 * replicas),
                // The details of an error quote the row, and so a client's personal data.
                "--log_error_verbosity=terse",
                "--shared_buffers=256MB",
                "--autovacuum_naptime=10s"));
        try (Stream<Path> libraries = Files.walk(server.resolve("lib"))) {
            if (libraries.anyMatch(library -> library.getFileName().toString().startsWith("pg_stat_statements."))) {
                line.add("--shared_preload_libraries=pg_stat_statements");
            }
        }
        return line;
    }

    /**
     * PostgreSQL would take a reused or unreaped pid for a running server. Its guard against children of the old server
     * that are still at work does not need this file.
     */
    private void removeStalePidFile() throws IOException {
        boolean serverRuns = pidFile().stream()
                .limit(1)
                .filter(pid -> pid.matches("\\d{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .anyMatch(process -> process.info().command().orElse("").endsWith("/postgres"));
        if (!serverRuns) {
            Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        }
    }

    private List<String> pidFile() throws IOException {
        Path file = cluster.resolve("postmaster.pid");
        return Files.exists(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
    }

    /** Each step can be repeated, so a launcher killed between two of them loses nothing. */
    private void provision() throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection("jdbc:" + url() + "/postgres", SUPERUSER, passwords.of(SUPERUSER));
                Statement sql = connection.createStatement()) {
            for (String name : databases) {
                String verb = isEmpty(sql, "select from pg_roles where rolname = '" + name + "'") ? "create" : "alter";
                sql.execute(verb + " role " + name + " login password '"
                        + passwords.of(name).replace("'", "''") + "'");
                if (isEmpty(sql, "select from pg_database where datname = '" + name + "'")) {
                    sql.execute("create database " + name + " owner " + name);
                }
                sql.execute("revoke all on database " + name + " from public");
            }
        }
    }

    private static boolean isEmpty(Statement sql, String query) throws SQLException {
        try (ResultSet rows = sql.executeQuery(query)) {
            return !rows.next();
        }
    }
}
