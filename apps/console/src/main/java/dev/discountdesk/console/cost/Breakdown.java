package dev.discountdesk.console.cost;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Sums;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The cost in one currency, split by one key.
 *
 * @param key as the API names it, such as {@code service}
 * @param complete whether every value of the key has a row
 */
public record Breakdown(String key, List<Row> rows, boolean complete) {

    private static final int DEAREST_SHOWN = 12;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);

    /**
     * One value of the key, and what it cost.
     *
     * @param sums absent for a discount type, since one line can have several types
     * @param share its discount as a percentage of the largest. It is 0 where refunds outweigh the charges.
     */
    public record Row(
            String label, String discount, @Nullable Sums sums, Address lines, double share) {

        /** For a month, its name without the year. */
        public String shortLabel() {
            return label.replaceFirst(" .*", "");
        }

        /** Short enough to stand above a column: "1,017" or "123.4K". */
        public String roughDiscount() {
            if (Math.abs(amount().doubleValue()) < 10_000) {
                return String.format(Locale.US, "%,.0f", amount());
            }
            NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
            compact.setMaximumFractionDigits(1);
            return compact.format(amount().doubleValue());
        }

        private BigDecimal amount() {
            return new BigDecimal(discount);
        }
    }

    /** Every month has a row, with or without lines. */
    static Breakdown byMonth(CostFilter filter, List<ChargesApi.LineTotal> totals) {
        Map<String, Sums> found = totals.stream()
                .filter(total -> total.sums().currency().equals(filter.currency()))
                .collect(Collectors.toMap(total -> blankIfAbsent(total.month()), ChargesApi.LineTotal::sums));
        List<Row> rows = filter.months().stream()
                .map(month -> {
                    Sums sums = found.getOrDefault(month.toString(), Sums.none(filter.currency()));
                    return new Row(
                            MONTH.format(month),
                            sums.discount(),
                            sums,
                            filter.only(month).lines(),
                            0);
                })
                .toList();
        return new Breakdown("month", scaled(rows), true);
    }

    static Breakdown byType(CostFilter filter, List<ChargesApi.DiscountTotal> totals) {
        List<Row> rows = totals.stream()
                .map(total -> new Row(
                        total.type(), total.discount(), null, filter.lines().with("type", total.type()), 0))
                .toList();
        return dearest("type", rows, true);
    }

    static Breakdown by(
            String key,
            Function<ChargesApi.LineTotal, @Nullable String> valueOf,
            CostFilter filter,
            Page<ChargesApi.LineTotal> totals) {
        List<Row> rows = totals.items().stream()
                .map(total -> {
                    String value = blankIfAbsent(valueOf.apply(total));
                    return new Row(
                            value,
                            total.sums().discount(),
                            total.sums(),
                            filter.lines().with(key, value),
                            0);
                })
                .toList();
        return dearest(key, rows, totals.next() == null);
    }

    private static Breakdown dearest(String key, List<Row> rows, boolean allRead) {
        List<Row> shown = rows.stream()
                .sorted(Comparator.comparing(Row::amount).reversed())
                .limit(DEAREST_SHOWN)
                .toList();
        return new Breakdown(key, scaled(shown), allRead && shown.size() == rows.size());
    }

    private static List<Row> scaled(List<Row> rows) {
        double largest = rows.stream()
                .mapToDouble(row -> row.amount().doubleValue())
                .max()
                .orElse(0);
        return rows.stream()
                .map(row -> new Row(
                        row.label(),
                        row.discount(),
                        row.sums(),
                        row.lines(),
                        row.amount().signum() > 0 ? 100 * row.amount().doubleValue() / largest : 0))
                .toList();
    }

    public String heading() {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1);
    }

    public boolean hasSums() {
        return rows.stream().anyMatch(row -> row.sums() != null);
    }
}
