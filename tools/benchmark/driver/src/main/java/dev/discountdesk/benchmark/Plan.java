package dev.discountdesk.benchmark;

import java.time.Duration;
import java.util.List;

/**
 * The sizes of a run.
 *
 * @param span how long each measurement sends orders
 * @param longestWarmUp after this a side is measured even if it is not warmed up, and the report says so
 * @param loads the shares of a side's throughput that are offered to it for the plot
 * @param productFlags for the product's JVMs
 */
public record Plan(
        int rounds,
        Duration span,
        Duration longestWarmUp,
        int storedOrders,
        int importRows,
        List<Double> loads,
        String productFlags) {
    static final String PLAIN_START_FLAGS = flagsOr("-XX:TieredStopAtLevel=1");

    /** Both compilers, as in the cluster. */
    static final Plan FULL = new Plan(
            3,
            Duration.ofSeconds(8),
            Duration.ofMinutes(7),
            100_000,
            100_000,
            List.of(0.05, 0.2, 0.4, 0.6, 0.8),
            flagsOr("-XX:TieredStopAtLevel=4"));

    /** The optimising compiler would be busy throughout so short a run. */
    static final Plan QUICK =
            new Plan(1, Duration.ofSeconds(4), Duration.ofSeconds(30), 20_000, 20_000, List.of(0.5), PLAIN_START_FLAGS);

    Plan warmingAtMost(Duration limit) {
        return new Plan(rounds, span, limit, storedOrders, importRows, loads, productFlags);
    }

    private static String flagsOr(String usual) {
        return System.getenv().getOrDefault("DISCOUNT_DESK_JAVA_OPTS", usual);
    }
}
