package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Formats;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an order does, in one sentence.
 *
 * @param warns whether it grants a discount that never ends, or takes days that its user may not have thought of
 */
public record Effect(String sentence, boolean warns) {

    /** Empty until every row can be read: a sentence about some of them would pass for the whole. */
    static Optional<Effect> of(List<ItemRow> rows, List<Discount> held, LocalDate today) {
        if (!rows.stream().allMatch(row -> row.complete() && row.days().isPresent())) {
            return Optional.empty();
        }
        List<Effect> clauses =
                rows.stream().map(row -> clause(row, held, today)).toList();
        return Optional.of(new Effect(
                clauses.stream().map(Effect::sentence).collect(Collectors.joining("; ", "This order ", ".")),
                clauses.stream().anyMatch(Effect::warns)));
    }

    public static Effect ofOffer(ItemRow row, int clients) {
        if (row.days().isEmpty()) {
            return new Effect("", false);
        }
        String whom = clients == 1 ? "For 1 client" : String.format(Locale.US, "For each of %,d clients", clients);
        Effect adding = adding(row, row.days().get());
        return new Effect(whom + ", this " + adding.sentence + ".", adding.warns);
    }

    private static Effect clause(ItemRow row, List<Discount> held, LocalDate today) {
        ItemRow.Days days = row.days().orElseThrow();
        Discount ended = row.endedAmong(held).orElse(null);
        String current = Fields.code(row.type()) + (ended == null ? "" : " (" + ended.fullValueLabel() + ")") + " on "
                + service(row);
        return switch (row.action()) {
            case ADD -> adding(row, days);
            case REPLACE -> {
                String change = ended == null ? "" : changeOfLength(ended, days.to());
                yield new Effect(
                        "replaces " + current + " with " + value(row) + " " + when(row, days) + change,
                        days.to() == null || !change.isEmpty());
            }
            case MOVE ->
                new Effect(
                        "moves the days of " + current + " from " + Formats.written(days.from()) + " onwards"
                                + row.destination().inWords(),
                        false);
            case END -> ending(current, days.from(), ended, today);
        };
    }

    private static Effect adding(ItemRow row, ItemRow.Days days) {
        return new Effect("takes " + value(row) + " off " + service(row) + " " + when(row, days), days.to() == null);
    }

    private static Effect ending(String current, LocalDate from, @Nullable Discount ended, LocalDate today) {
        String ends = ended != null && ended.from().equals(from)
                ? "removes every day of " + current
                : "ends " + current + " after " + Formats.written(from.minusDays(1));
        if (ended == null) {
            return new Effect(ends, false);
        }
        boolean reachesBack = from.isBefore(today);
        String past = ended.endedBefore(today) ? " (all of them past)" : " (past ones too)";
        return new Effect(ends + loss(from, ended.to()) + (reachesBack ? past : ""), reachesBack);
    }

    /** Empty if the successor's last day is the discount's own. */
    private static String changeOfLength(Discount replaced, @Nullable LocalDate newLast) {
        LocalDate oldLast = replaced.to();
        if (newLast != null && !replaced.endedBefore(newLast.plusDays(1))) {
            return loss(newLast.plusDays(1), oldLast);
        }
        return oldLast == null || oldLast.equals(newLast)
                ? ""
                : ", although it now ends on " + Formats.written(oldLast);
    }

    private static String loss(LocalDate from, @Nullable LocalDate to) {
        if (from.equals(to)) {
            return ", so " + Formats.written(from) + " is lost";
        }
        return ", so the days from " + Formats.written(from) + (to == null ? " on" : " until " + Formats.written(to))
                + " are lost";
    }

    private static String service(ItemRow row) {
        return Formats.asService(Fields.code(row.service()));
    }

    private static String value(ItemRow row) {
        return row.valueLabel()
                + (row.unit() == Unit.AMOUNT ? " per cycle" : row.unit().shortSuffix())
                + row.terms().kindsLabel();
    }

    private static String when(ItemRow row, ItemRow.Days days) {
        if (row.unit().isCredit()) {
            return "on " + Formats.written(days.from());
        }
        return "from " + Formats.written(days.from())
                + (days.to() == null ? ", with no end" : " until " + Formats.written(days.to()));
    }
}
