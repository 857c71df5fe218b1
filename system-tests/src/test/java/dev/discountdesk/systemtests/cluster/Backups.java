package dev.discountdesk.systemtests.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Unchecked;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Runs pg_dump and pg_restore, from the folder that {@code POSTGRES_TOOLS} names or else from the PATH. Without those of
 * PostgreSQL 17 or later a test is skipped, except where CI=true.
 */
public final class Backups {
    private static final int SERVER_VERSION = 17;

    private final Databases databases;
    private final Path folder;

    Backups(Databases databases, Path folder) {
        this.databases = databases;
        this.folder = folder;
        if (installedVersion() < SERVER_VERSION) {
            String need = "pg_dump " + SERVER_VERSION + " or later on the PATH or in POSTGRES_TOOLS";
            assertThat(System.getenv("CI")).as("CI needs %s", need).isNotEqualTo("true");
            Assumptions.abort("This test needs " + need);
        }
    }

    public Path dump(String database) {
        Path file = Unchecked.get(() -> Files.createTempFile(folder, database, ".dump"));
        connected("pg_dump", database, "--format=custom", "--file=" + file);
        return file;
    }

    public void restore(String database, Path dump) {
        databases.recreate(database);
        connected("pg_restore", database, "--single-transaction", dump.toString());
    }

    /** Statements that any SQL client can run: the lines that only psql knows are left out. */
    public String asSql(String database) {
        return connected("pg_dump", database, "--no-owner", "--no-comments", "--rows-per-insert=100")
                .replaceAll("(?m)^\\\\(un)?restrict .*\n", "");
    }

    private String connected(String tool, String database, String... options) {
        return run(
                tool,
                Stream.concat(
                                Stream.of(
                                        "--host=127.0.0.1",
                                        "--port=" + databases.port(),
                                        "--username=" + database,
                                        "--dbname=" + database),
                                Stream.of(options))
                        .toList());
    }

    private static int installedVersion() {
        try {
            return Integer.parseInt(run("pg_dump", List.of("--version")).replaceFirst("(?s)\\D*(\\d+).*", "$1"));
        } catch (UncheckedIOException notInstalled) {
            return 0;
        }
    }

    private static String run(String tool, List<String> arguments) {
        ProcessBuilder command = new ProcessBuilder(Path.of(System.getenv().getOrDefault("POSTGRES_TOOLS", ""), tool)
                .toString());
        command.command().addAll(arguments);
        return Unchecked.get(() -> {
            Process process = command.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor())
                    .as("the status of %s, which printed %.2000s", tool, output)
                    .isZero();
            return output;
        });
    }
}
