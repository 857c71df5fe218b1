package dev.discountdesk.benchmark.monthend;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.discountdesk.benchmark.rig.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The month end's yardstick: PostgreSQL's own client, reading the {@code clients} database. */
public final class Psql {
    private Psql() {}

    public static void requireInstalled() throws IOException, InterruptedException {
        try {
            new ProcessBuilder("psql", "--version").start().waitFor();
        } catch (IOException missing) {
            throw new IOException("--month-end needs psql on the PATH.", missing);
        }
    }

    /** Times the statements in one psql, which must print that many rows. */
    static double seconds(Postgres postgres, String sql, int expectedRows) throws IOException, InterruptedException {
        Path script = script(sql);
        long start = System.nanoTime();
        String rows = run(postgres, script);
        double seconds = MonthEnd.secondsSince(start);
        MonthEnd.requireCount("rows from psql", rows.lines().count(), expectedRows);
        return seconds;
    }

    private static String run(Postgres postgres, Path script) throws IOException, InterruptedException {
        ProcessBuilder psql = new ProcessBuilder(
                "psql",
                "-XAqt",
                "-vON_ERROR_STOP=1",
                "-U",
                "postgres",
                "-f",
                script.toString(),
                postgres.url() + "/clients");
        psql.environment().put("PGPASSWORD", postgres.password());
        Process process = psql.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("psql failed: " + output);
        }
        return output;
    }

    private static Path script(String sql) throws IOException {
        Path file = Files.writeString(Files.createTempFile("month-end", ".sql"), sql);
        file.toFile().deleteOnExit();
        return file;
    }
}
