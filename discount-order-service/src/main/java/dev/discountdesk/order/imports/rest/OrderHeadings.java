package dev.discountdesk.order.imports.rest;

import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.RowFaults;
import dev.discountdesk.spreadsheets.read.Table;
import dev.discountdesk.spreadsheets.read.UnknownColumn;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses an order file in which an unknown heading may hide a column that changes the money. */
final class OrderHeadings {
    private static final String NEVER_ENDS = "no discount would end";
    private static final Pattern LENGTH =
            Pattern.compile("(?i)\\d{1,4} ?(days?|weeks?|mo|mths?|months?|monate?|mois|meses|years?|yrs?)\\.?");
    private static final Pattern LENGTH_HEADING = Pattern.compile(
            "(?i)(?<!\\p{L})(duration|term|length|validity|months|weeks|days|years|laufzeit|dauer|monate|durée|duración)(?!\\p{L})");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,4}");
    private static final Pattern ONE_OFF = Pattern.compile("(?i)once|one[- ]?(off|time)|until[-_ ]used|einmalig");
    private static final Pattern ENDING = Pattern.compile("(?i)end|remove|cancel|terminate|stop|delete");

    private OrderHeadings() {}

    static void askAboutUnknown(Table table) {
        if (!table.has(OrderColumns.TO) && !table.has(OrderColumns.MONTHS)) {
            table.askAbout(OrderColumns.TO, table.holdsDatesAfter(OrderColumns.FROM), NEVER_ENDS);
            table.askAbout(OrderColumns.MONTHS, OrderHeadings::holdsLengths, NEVER_ENDS);
        }
        if (table.has(OrderColumns.AMOUNT)) {
            table.askAbout(OrderColumns.PER, column -> column.holds(ONE_OFF), "each amount would come off every bill");
        }
        table.askAbout(OrderColumns.ACTION, column -> column.holds(ENDING), "each row would add a discount");
    }

    /** Names the unknown headings once, where each row would else lack its value or currency. */
    static void requireColumnsFor(Row row, Table table) {
        if (table.unknownColumns().isEmpty() || !row.faults().isEmpty() || OrderColumns.endsOrMoves(row)) {
            return;
        }
        if (!table.has(OrderColumns.PERCENT) && !table.has(OrderColumns.AMOUNT)) {
            refuse(table, List.of(OrderColumns.PERCENT, OrderColumns.AMOUNT));
        }
        boolean lacksCurrency = row.get(OrderColumns.AMOUNT) != null
                && row.get(OrderColumns.PERCENT) == null
                && row.get(OrderColumns.CURRENCY) == null;
        if (lacksCurrency && !table.has(OrderColumns.CURRENCY)) {
            refuse(table, List.of(OrderColumns.CURRENCY));
        }
    }

    private static void refuse(Table table, List<Column> missing) {
        RowFaults faults = new RowFaults();
        missing.stream().map(table::missingColumn).forEach(faults::add);
        faults.refuseIfAny();
    }

    private static boolean holdsLengths(UnknownColumn column) {
        return column.holds(LENGTH) || (LENGTH_HEADING.matcher(column.label()).find() && column.holds(WHOLE_NUMBER));
    }
}
