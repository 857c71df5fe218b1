package dev.discountdesk.benchmark;

import dev.discountdesk.benchmark.monthend.MonthEnd;
import dev.discountdesk.benchmark.monthend.Population;
import dev.discountdesk.benchmark.monthend.Psql;
import dev.discountdesk.benchmark.report.Plot;
import dev.discountdesk.benchmark.report.Results;
import dev.discountdesk.benchmark.rig.Rig;
import dev.discountdesk.benchmark.rig.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of {@code ./bench}. */
@Command(
        name = "bench",
        description =
                "Measures Discount Desk against one service with one transaction, on loopback. Results and logs go to benchmark/target.",
        sortOptions = false,
        usageHelpWidth = 110,
        footerHeading = "%nEnvironment:%n",
        footer = {
            "  DISCOUNT_DESK_JAVA_OPTS   Replaces the product's JVM flags.",
            "  BASELINE_JAVA_OPTS        Replaces the baseline's."
        })
public final class BenchCommand implements Callable<Integer> {
    @Option(
            names = "--quick",
            description = "A rough look: one short round on less data, with the product on the C1 compiler.")
    private boolean quick;

    @Option(names = "--profile", description = "Run the product alone, under JFR and pg_stat_statements.")
    private boolean profile;

    @Option(
            names = "--month-end",
            description =
                    "Measure pricing, recording, the statement, a campaign's launch and the client search instead.")
    private boolean monthEnd;

    @Option(names = "--upgraded", description = "As --month-end, on data that was stored in the tables of 1.0.0.")
    private boolean upgraded;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Stop warming a side up after this long.")
    private @Nullable Integer warmUpSeconds;

    @Option(names = "--no-build", description = "Run the jars as they are, even if sources are newer.")
    private boolean noBuild;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new BenchCommand())
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    line.getErr().println("bench: " + failure + "\nThe logs are in benchmark/target/logs.");
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, SQLException {
        Plan sizes = quick ? Plan.QUICK : Plan.FULL;
        Plan plan = warmUpSeconds == null ? sizes : sizes.warmingAtMost(Duration.ofSeconds(warmUpSeconds));
        Path home = Path.of(System.getProperty("discountdesk.home", ".")).toAbsolutePath();
        Path output = Files.createDirectories(home.resolve("benchmark/target"));
        if (monthEnd || upgraded) {
            Psql.requireInstalled();
            Progress.say("Starting the product.");
            Stack stack = new Stack(home, output, Plan.PLAIN_START_FLAGS, !noBuild);
            int clients = quick ? 20_000 : 200_000;
            if (upgraded) {
                new Population(stack).storeInFirstReleaseAndUpgrade(clients, home);
            } else {
                new Population(stack).store(clients);
            }
            System.out.println("\n" + new MonthEnd(stack, clients).run(plan.rounds()));
            return CommandLine.ExitCode.OK;
        }
        if (!profile) {
            // A run that fails must not leave the figures of an earlier one.
            Files.deleteIfExists(output.resolve("results.json"));
        }
        Progress.say("Starting the product.");
        Rig rig = new Rig(home, new Stack(home, output, plan.productFlags(), !noBuild));
        if (profile) {
            Profiler.run(rig, plan, output.resolve("profile"));
        } else {
            Results results = Comparison.run(rig, plan);
            Files.writeString(output.resolve("results.json"), results.json());
            Files.writeString(output.resolve("latency.svg"), new Plot(results.curves()).svg());
            System.out.println("\n" + results.table() + "\nresults.json and latency.svg are in " + output);
        }
        return CommandLine.ExitCode.OK;
    }
}
