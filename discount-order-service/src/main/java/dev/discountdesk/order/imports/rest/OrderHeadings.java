package dev.discountdesk.order.imports.rest;

import static dev.discountdesk.order.imports.rest.OrderColumns.AMOUNT;
import static dev.discountdesk.order.imports.rest.OrderColumns.CURRENCY;
import static dev.discountdesk.order.imports.rest.OrderColumns.DURATION;
import static dev.discountdesk.order.imports.rest.OrderColumns.FROM;
import static dev.discountdesk.order.imports.rest.OrderColumns.MONTHS;
import static dev.discountdesk.order.imports.rest.OrderColumns.PER;
import static dev.discountdesk.order.imports.rest.OrderColumns.PERCENT;
import static dev.discountdesk.order.imports.rest.OrderColumns.TO;
import static dev.discountdesk.order.imports.rest.OrderColumns.UNIT;

import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.MalformedFileException;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import dev.discountdesk.spreadsheets.read.Table;
import dev.discountdesk.spreadsheets.read.UnknownColumn;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Refuses an order file in which an unknown heading may hide a column that changes the money. */
final class OrderHeadings {
    private static final String NEVER_ENDS = "no discount would end";
    private static final Pattern LENGTH =
            Pattern.compile("(?i)\\d{1,4} ?(days?|weeks?|mo|mths?|months?|monate?|mois|meses|years?|yrs?)\\.?");
    private static final Pattern LENGTH_HEADING = Pattern.compile(
            "\\b(duration|term|length|validity|months|weeks|days|years|laufzeit|dauer|monate|duree|duracion)\\b");
    private static final Pattern DURATION_HEADING = Pattern.compile("\\b(duration|months)\\b");
    private static final Pattern OTHER_UNIT_HEADING = Pattern.compile("\\b(days|weeks|years)\\b");
    private static final Pattern LENGTH_UNIT_HEADING =
            Pattern.compile("\\b(period|temporal|duration|term|length) unit\\b");
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)\\d{0,4} ?(day|week|year|yr)s?\\.?");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,4}");
    private static final Pattern UNTIL_USED = Pattern.compile("(?i)until[-_ ]used");
    private static final Pattern NOT_ONCE =
            Pattern.compile("(?i)" + RowDuration.REPEATING.words() + "|" + RowDuration.FOREVER.words());
    private static final Pattern IN_PERCENT = Pattern.compile("(?i)percent(age)?|pct|prozent|%");
    private static final Pattern FIXED = Pattern.compile("(?i)(fixed|flat|amount|absolut|betrag).*|\\p{Sc}");
    private static final Pattern OF_TAX = Pattern.compile("tax|\\b(vat|gst|fee|commission)\\b");
    private static final Pattern ENDING = Pattern.compile("(?i)end|remove|cancel|terminate|stop|delete");

    private OrderHeadings() {}

    static void askAboutUnknown(Table table) {
        askAboutEnds(table);
        askAboutCredits(table);
        if (table.has(AMOUNT) != table.has(PERCENT)) {
            // Beside percents, "fixed" alone may be a fixed line.
            table.askAbout(
                    UNIT,
                    column -> column.holds(IN_PERCENT)
                            && (table.has(AMOUNT) || column.holds(FIXED))
                            && !column.words().have(OF_TAX),
                    "each value would be " + (table.has(AMOUNT) ? "an amount of money" : "a percent"));
        }
        table.askAbout(OrderColumns.ACTION, column -> column.holds(ENDING), "each row would add a discount");
    }

    /** Names the lacking column once, where each row would else lack its value, currency or end. */
    static void requireColumnsFor(Row row, Table table) {
        if (!row.faults().isEmpty() || OrderColumns.endsOrMoves(row)) {
            return;
        }
        if (!table.has(PERCENT) && !table.has(AMOUNT)) {
            RowFaults faults = new RowFaults();
            Stream.of(PERCENT, AMOUNT).map(table::missingColumn).forEach(faults::add);
            faults.refuseIfAny();
        }
        if (lacksCurrency(row) && !table.has(CURRENCY)) {
            throw new MalformedFileException(table.missingColumn(CURRENCY));
        }
        if (RowDuration.of(row) == RowDuration.REPEATING && !table.has(TO) && !table.has(MONTHS)) {
            throw new MalformedFileException(table.missingColumn(MONTHS));
        }
    }

    private static boolean lacksCurrency(Row row) {
        return row.get(AMOUNT) != null && row.get(PERCENT) == null && row.get(CURRENCY) == null;
    }

    private static void askAboutEnds(Table table) {
        if (table.has(MONTHS)) {
            table.askAbout(
                    TO,
                    table.holdsDatesAfter(FROM)
                            .and(column -> column.words().saySubjectOf(TO)
                                    && column.words().sayEnd()),
                    "months would give each end");
            table.askAbout(
                    column -> column.words().have(LENGTH_UNIT_HEADING)
                            && column.holds(OTHER_UNIT)
                            && !column.words().sayOtherSubjectThan(TO),
                    OrderHeadings::notInMonths);
        } else if (table.has(TO)) {
            boolean mayBeOfContract = table.hasByAlias(TO);
            Predicate<UnknownColumn> isOfDiscount = column -> column.words().have(LENGTH_HEADING)
                    && (column.words().saySubjectOf(TO)
                            || (mayBeOfContract
                                    && column.words().have(DURATION_HEADING)
                                    && !column.words().sayOtherSubjectThan(TO)));
            table.askAbout(isOfDiscount.and(table.holdsOtherLengthThan(FROM, TO)), column -> besideEnd(column, table));
        } else {
            table.askAbout(TO, table.holdsDatesAfter(FROM), NEVER_ENDS);
            table.askAbout(
                    OrderHeadings::holdsLengths,
                    column -> isInMonths(column) ? column.mayBe(MONTHS, NEVER_ENDS) : notInMonths(column));
        }
    }

    /** To pass over a column that says once is never advised: a credit would recur for ever. */
    private static void askAboutCredits(Table table) {
        boolean neverEnds = !table.has(TO) && !table.has(MONTHS);
        if (table.has(PER) || table.has(DURATION) || !(table.has(AMOUNT) || neverEnds)) {
            return;
        }
        table.askAbout(column -> column.holds(RowDuration.ONCE.words()) || column.holds(UNTIL_USED), column -> {
            Column meant = table.has(AMOUNT) && !column.holds(NOT_ONCE) ? PER : DURATION;
            return column.doubt("may be the column " + meant.name()
                    + ", without which each discount would come off every bill." + " Pass columns=" + column.name()
                    + ":" + meant.name() + ", or remove it if it is not about the discount.");
        });
    }

    private static RowFault besideEnd(UnknownColumn column, Table table) {
        return isInMonths(column)
                ? column.doubt("gives another length than " + table.nameOf(TO) + ". Pass columns=" + column.name()
                        + ":months," + table.nameOf(TO) + ":ignore if it holds the discount's months, or columns="
                        + column.name() + ":ignore if it does not.")
                : notInMonths(column);
    }

    private static RowFault notInMonths(UnknownColumn column) {
        return column.doubt(
                "may give the discount's length, but not in months. Give the last day under to instead. Pass columns="
                        + column.name() + ":ignore only if it is not about the discount.");
    }

    private static boolean isInMonths(UnknownColumn column) {
        return !column.words().have(OTHER_UNIT_HEADING) && !column.holds(OTHER_UNIT);
    }

    private static boolean holdsLengths(UnknownColumn column) {
        return column.holds(LENGTH) || (column.words().have(LENGTH_HEADING) && column.holds(WHOLE_NUMBER));
    }
}
