package dev.discountdesk.benchmark;

import dev.discountdesk.benchmark.report.Measurement;
import dev.discountdesk.benchmark.rig.Rig;
import dev.discountdesk.benchmark.rig.Side;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Writes, for each trial of the product, a flight recording of its busy services and its dearest SQL statements. */
final class Profiler implements Trials.Observer {
    private static final List<String> SERVICES =
            List.of("discount-order-service", "validation-service", "client-service");
    private static final String DATABASE = "postgres";
    private static final String STATEMENTS = """
            select format('%7s ms run %6s ms planned %7s calls %8s rows  %s', round(total_exec_time),
                          round(total_plan_time), calls, rows, left(regexp_replace(query, '\\s+', ' ', 'g'), 110))
            from pg_stat_statements order by total_exec_time + total_plan_time desc limit 25
            """;

    private final Rig rig;
    private final Path folder;

    private Profiler(Rig rig, Path folder) {
        this.rig = rig;
        this.folder = folder;
    }

    static void run(Rig rig, Plan plan, Path folder) throws IOException, InterruptedException, SQLException {
        Files.createDirectories(folder);
        rig.postgres()
                .execute(
                        DATABASE,
                        "create extension pg_stat_statements",
                        "alter system set pg_stat_statements.track_planning = on",
                        "alter system set pg_stat_statements.track = 'all'",
                        "select pg_reload_conf()");
        Profiler profiler = new Profiler(rig, folder);
        // The first recording in a JVM throws compiled code away.
        profiler.watch("start").close();
        WarmUp.run(rig, plan, Side.PRODUCT);
        Trials trials = new Trials(rig, plan, profiler);
        Measurement<Double> throughput = trials.throughput(Side.PRODUCT);
        sayCost(throughput);
        sayCost(trials.importing());
        sayCost(trials.oneClient(Side.PRODUCT));
        sayCost(trials.latency(Side.PRODUCT));
        sayCost(trials.loadedLatency(Side.PRODUCT, throughput.result() / 4));
        Progress.say("Resident MB: " + rig.processes().residentMegabytes());
        Progress.say("The recordings and statements are in " + folder);
    }

    @Override
    public Closeable watch(String trial) throws IOException, SQLException {
        for (String service : SERVICES) {
            Path file = folder.resolve(trial + "-" + service + ".jfr");
            jcmd(service, "JFR.start name=bench settings=profile filename=\"" + file + "\"");
        }
        rig.postgres().execute(DATABASE, "select pg_stat_statements_reset()");
        return () -> finish(trial);
    }

    private void finish(String trial) throws IOException {
        List<String> statements = new ArrayList<>();
        try {
            rig.postgres().query(DATABASE, STATEMENTS, row -> statements.add(row.getString(1)));
        } catch (SQLException e) {
            throw new IOException(e);
        }
        Files.write(folder.resolve(trial + "-statements.txt"), statements);
        for (String service : SERVICES) {
            jcmd(service, "JFR.stop name=bench");
        }
    }

    private void jcmd(String service, String command) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process process = new ProcessBuilder(jcmd, Long.toString(rig.processes().pid(service)), command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("jcmd " + command + " failed for " + service + ".");
        }
    }

    private static void sayCost(Measurement<?> trial) {
        Progress.say("  microseconds of processor time per order: " + trial.cpuMicrosPerOrder());
    }
}
