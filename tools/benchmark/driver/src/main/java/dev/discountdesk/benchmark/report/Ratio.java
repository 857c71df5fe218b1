package dev.discountdesk.benchmark.report;

import dev.discountdesk.benchmark.load.Sample;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One line of a table: a figure of the product over its yardstick, taken within each round. */
public record Ratio(String key, String unit, List<Figures> rounds) {
    private static final String ROW = "%-25s %10s %10s %-9s %7s  %s%n";

    public record Figures(double product, double yardstick) {

        double ratio() {
            return product / yardstick;
        }
    }

    public static <R> Ratio of(
            String key, String unit, List<R> rounds, ToDoubleFunction<R> product, ToDoubleFunction<R> yardstick) {
        return new Ratio(
                key,
                unit,
                rounds.stream()
                        .map(round -> new Figures(product.applyAsDouble(round), yardstick.applyAsDouble(round)))
                        .toList());
    }

    public static String table(List<Ratio> ratios) {
        StringBuilder table =
                new StringBuilder(ROW.formatted("", "product", "against", "", "ratio", "over the rounds"));
        ratios.forEach(ratio -> table.append(ratio.row()));
        return table.toString();
    }

    /** The product's figures over its own in another trial, round by round. */
    public Ratio over(Ratio other) {
        return new Ratio(
                key,
                unit,
                IntStream.range(0, rounds.size())
                        .mapToObj(round -> new Figures(
                                rounds.get(round).product(),
                                other.rounds.get(round).product()))
                        .toList());
    }

    public double median() {
        return ratios().median();
    }

    private Sample ratios() {
        return Sample.of(rounds, Figures::ratio);
    }

    /** The figures are those of the round with the median ratio, so that the three agree. */
    private String row() {
        Figures shown = rounds.stream()
                .filter(round -> round.ratio() == median())
                .findFirst()
                .orElseThrow();
        return ROW.formatted(
                key,
                figure(shown.product()),
                figure(shown.yardstick()),
                unit,
                figure(median()),
                figure(ratios().percentile(0)) + " to " + figure(ratios().percentile(100)));
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, value < 1 ? "%.3f" : value < 100 ? "%.2f" : "%,.0f", value);
    }
}
