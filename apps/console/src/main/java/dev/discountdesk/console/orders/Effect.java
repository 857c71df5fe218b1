package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Formats;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What an order does, in one sentence.
 *
 * @param endless whether it grants a discount that never ends
 */
public record Effect(String sentence, boolean endless) {

    /** Empty until every row can be read: a sentence about some of them would pass for the whole. */
    static Optional<Effect> of(List<ItemRow> rows, List<Discount> held) {
        if (!rows.stream().allMatch(row -> row.complete() && row.days().isPresent())) {
            return Optional.empty();
        }
        return Optional.of(new Effect(
                rows.stream().map(row -> clause(row, held)).collect(Collectors.joining("; ", "This order ", ".")),
                rows.stream().anyMatch(Effect::isEndless)));
    }

    public static Effect ofOffer(ItemRow row, int clients) {
        String whom = clients == 1 ? "For 1 client" : String.format(Locale.US, "For each of %,d clients", clients);
        return new Effect(row.days().isEmpty() ? "" : whom + ", this " + clause(row, List.of()) + ".", isEndless(row));
    }

    private static boolean isEndless(ItemRow row) {
        return !row.ends() && row.days().filter(days -> days.to() == null).isPresent();
    }

    private static String clause(ItemRow row, List<Discount> held) {
        ItemRow.Days days = row.days().orElseThrow();
        String service = Formats.asService(Fields.code(row.service()));
        Optional<Discount> ended = row.endedAmong(held);
        String current = Fields.code(row.type())
                + ended.map(discount -> " (" + discount.fullValueLabel() + ")").orElse("") + " on " + service;
        String value = row.valueLabel()
                + (row.unit() == Unit.AMOUNT ? " per cycle" : row.unit().shortSuffix())
                + row.terms().kindsLabel();
        return switch (row.action()) {
            case ADD -> "takes " + value + " off " + service + " " + when(row, days);
            case REPLACE -> "replaces " + current + " with " + value + " " + when(row, days);
            case MOVE ->
                "moves the days of " + current + " from " + Formats.written(days.from()) + " onwards"
                        + row.destination().inWords();
            case END ->
                ended.filter(discount -> discount.from().equals(days.from())).isPresent()
                        ? "removes every day of " + current
                        : "ends " + current + " after "
                                + Formats.written(days.from().minusDays(1));
        };
    }

    private static String when(ItemRow row, ItemRow.Days days) {
        if (row.unit().isCredit()) {
            return "on " + Formats.written(days.from());
        }
        return "from " + Formats.written(days.from())
                + (days.to() == null ? ", with no end" : " until " + Formats.written(days.to()));
    }
}
