package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.spreadsheets.read.Table;
import dev.discountdesk.spreadsheets.read.UnknownColumn;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses a file of charges in which an unknown heading may hide a column that changes the money. */
public final class ChargeHeadings {
    private static final Pattern SIDE_HEADING =
            Pattern.compile("soll ?haben|debit ?(or )?credit|credit ?(or )?debit|^(s h|d c|dr cr)$");
    private static final Pattern DEBIT = Pattern.compile("(?i)s|d|dr|soll|debit");
    private static final Pattern CREDIT = Pattern.compile("(?i)h|c|cr|haben|credit");

    private ChargeHeadings() {}

    /** A period takes two columns of dates. One alone is the invoice's date, or the like. */
    static void askAboutPeriod(Table table) {
        boolean hasStart = table.has(ChargeColumns.FROM);
        boolean hasEnd = table.has(ChargeColumns.TO);
        List<UnknownColumn> dates = hasStart && hasEnd
                ? List.of()
                : table.unknownColumns().stream().filter(table.holdsDates()).toList();
        if (dates.size() < (hasStart || hasEnd ? 1 : 2)) {
            return;
        }
        List<UnknownColumn> candidates =
                dates.stream().filter(column -> !column.words().sayEvent()).toList();
        List<UnknownColumn> starts = hasStart ? List.of() : starts(candidates, table);
        table.askAbout(
                column -> starts.contains(column)
                        || (!hasEnd
                                && candidates.contains(column)
                                && !column.words().sayStart()),
                column -> column.mayBe(
                        starts.contains(column) ? ChargeColumns.FROM : ChargeColumns.TO,
                        "each charge would be for the whole cycle"));
    }

    /** A ledger writes every amount without a sign, and its side in another column. Which side is a refund depends on the account. */
    public static void askAboutSides(Table table) {
        table.askAbout(
                column -> column.words().have(SIDE_HEADING)
                        && column.holds(DEBIT)
                        && column.holds(CREDIT)
                        && !column.isBesideNegativeAmount(),
                column -> column.doubt("says debit or credit, which is not read, so a refund would be charged."
                        + " Write each refund as a negative amount."));
    }

    /** Those that are headed as a start, or else the earliest that is not headed as an end. */
    private static List<UnknownColumn> starts(List<UnknownColumn> dates, Table table) {
        List<UnknownColumn> headed =
                dates.stream().filter(column -> column.words().sayStart()).toList();
        return headed.isEmpty()
                ? dates.stream().filter(column -> !column.words().sayEnd()).min(table.byFirstDay()).stream()
                        .toList()
                : headed;
    }
}
