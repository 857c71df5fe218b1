package dev.discountdesk.benchmark.report;

import dev.discountdesk.benchmark.load.Sample;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** One line of a table: a figure of the product over its yardstick, taken within each round. */
public record Ratio(String key, String unit, List<Figures> rounds) {
    private static final String ROW = "%-24s %10s %10s %-9s %7s  %s%n";

    public record Figures(double product, double yardstick) {}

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

    public double median() {
        return ratios().median();
    }

    private Sample ratios() {
        return Sample.of(rounds, round -> round.product() / round.yardstick());
    }

    private String row() {
        return ROW.formatted(
                key,
                figure(Sample.of(rounds, Figures::product).median()),
                figure(Sample.of(rounds, Figures::yardstick).median()),
                unit,
                figure(median()),
                figure(ratios().percentile(0)) + " to " + figure(ratios().percentile(100)));
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, value < 100 ? "%.2f" : "%,.0f", value);
    }
}
