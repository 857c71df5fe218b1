package dev.discountdesk.benchmark.report;

import dev.discountdesk.benchmark.load.Sample;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One line of the table: a figure of the product over its yardstick, taken within each round. */
record Ratio(String key, String unit, ToDoubleFunction<Round> product, ToDoubleFunction<Round> yardstick, Aim aim) {
    private static final String RATE = "orders/s";

    static final List<Ratio> ALL = List.of(
            new Ratio(
                    "throughputRatio",
                    RATE,
                    round -> round.throughput().product().result(),
                    round -> round.throughput().baseline().result(),
                    Aim.atLeast(0.7)),
            new Ratio(
                    "oneClientRatio",
                    RATE,
                    round -> round.oneClient().product().result(),
                    round -> round.oneClient().baseline().result(),
                    Aim.atLeast(1)),
            new Ratio(
                    "importRatio",
                    RATE,
                    round -> round.importing().result(),
                    round -> round.throughput().baseline().result(),
                    Aim.atLeast(3)),
            latency(50, Aim.atMost(8)),
            latency(99, Aim.atMost(10)),
            new Ratio(
                    "tenfoldDataRatio",
                    RATE,
                    round -> round.tenfoldData().result(),
                    round -> round.throughput().product().result(),
                    Aim.atLeast(0.8)));

    record Aim(double limit, boolean isFloor) {
        static Aim atLeast(double limit) {
            return new Aim(limit, true);
        }

        static Aim atMost(double limit) {
            return new Aim(limit, false);
        }

        String judge(double value) {
            boolean isMet = isFloor ? value >= limit : value <= limit;
            return (isFloor ? "at least " : "at most ") + limit + (isMet ? ": met" : ": MISSED");
        }
    }

    Sample over(List<Round> rounds) {
        return Sample.of(rounds, round -> product.applyAsDouble(round) / yardstick.applyAsDouble(round));
    }

    private static Ratio latency(int percent, Aim aim) {
        return new Ratio(
                "latencyP" + percent + "Ratio",
                "ms",
                round -> round.latency().product().result().percentile(percent),
                round -> round.latency().baseline().result().percentile(percent),
                aim);
    }
}
