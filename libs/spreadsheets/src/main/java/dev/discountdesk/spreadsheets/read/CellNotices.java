package dev.discountdesk.spreadsheets.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds what may surprise in cells that can be read. Each kind of surprise gets one notice per column. */
final class CellNotices {
    private static final int MAX_IGNORED = 100;

    private final Grid grid;
    private final List<Notice> notices = new ArrayList<>();

    private CellNotices(Grid grid) {
        this.grid = grid;
    }

    static List<Notice> of(Grid grid, Dialect dialect) {
        CellNotices found = new CellNotices(grid);
        grid.unknownColumns().stream().limit(MAX_IGNORED).forEach(found::ignored);
        for (int index = 0; index < grid.header().columns().size(); index++) {
            if (grid.header().placeOf(index) >= 0) {
                found.inspect(index);
            }
        }
        grid.unreadColumns().stream()
                .filter(column -> column.standsFor(Column.Kind.QUANTITY))
                .findFirst()
                .ifPresent(found::ignoredQuantity);
        if (dialect.ends() == null && grid.header().has(Column.Kind.END_DATE)) {
            found.report(
                    grid.header().indexOf(Column.Kind.END_DATE),
                    Table.END_AT_MIDNIGHT,
                    Dates::isAtMidnight,
                    "ends at 00:00, by which many billers mean until, but not including, that day.",
                    " Pass ends=EXCLUSIVE if the day before is the last, or ends=INCLUSIVE if that day is.");
        }
        return found.notices;
    }

    private void ignored(UnknownColumn column) {
        notices.add(new Notice(
                "IGNORED_COLUMN",
                column.shown() + " is not imported. Pass columns=" + column.name() + ":COLUMN if it should be.",
                grid.header().line(),
                column.name()));
    }

    private void ignoredQuantity(UnknownColumn column) {
        Header header = grid.header();
        int amounts = header.placeOf(header.indexOf(Column.Kind.AMOUNT));
        column.samples().stream()
                .filter(sample -> amounts >= 0
                        && WrittenNumber.of(sample.cell())
                                .filter(number -> number.asFraction().compareTo(BigDecimal.ONE) != 0)
                                .isPresent())
                .findFirst()
                .ifPresent(sample -> notices.add(new Notice(
                        "QUANTITY_IGNORED",
                        column.name() + " (" + sample.cell().text() + ") does not multiply " + header.label(amounts)
                                + ", which counts as the whole charge. Pass columns=" + header.nameOf(amounts)
                                + ":unit price if that is the price of one.",
                        sample.row().line(),
                        header.nameOf(amounts))));
    }

    private void inspect(int index) {
        Column column = grid.header().columns().get(index);
        if (column.kind() == Column.Kind.PERCENT) {
            report(
                    index,
                    "SMALL_PERCENT",
                    CellNotices::isBareFraction,
                    "counts as less than one percent. 15 percent is written 15 or 15%.");
        }
        if (column.holdsNumbers() || column.holdsDates()) {
            report(
                    index,
                    "HIDDEN_DIGITS",
                    Cell::showsLess,
                    "is imported in full, though the cell's format shows less of it.");
        }
        if (column.holdsDates() && hasDateCells()) {
            report(
                    index,
                    "MIXED_DATES",
                    cell -> cell instanceof Cell.Text && !cell.isBlank() && Dates.hasYearLast(cell.text()),
                    "is text, while other dates are date cells. If a spreadsheet converted only those that it could, it swapped their day and month.");
        }
    }

    private boolean hasDateCells() {
        List<Column> columns = grid.header().columns();
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).holdsDates())
                .anyMatch(index -> grid.rows().stream().anyMatch(row -> row.cell(index) instanceof Cell.Day));
    }

    private void report(int index, String code, Predicate<Cell> surprises, String predicate) {
        report(index, code, surprises, predicate, "");
    }

    private void report(int index, String code, Predicate<Cell> surprises, String predicate, String advice) {
        Map<Cell, Boolean> judged = new HashMap<>();
        List<RawRow> rows = grid.rows().stream()
                .filter(row -> judged.computeIfAbsent(row.cell(index), surprises::test))
                .toList();
        if (!rows.isEmpty()) {
            String name = grid.header().columns().get(index).name();
            String detail = name + " (" + Texts.excerpt(rows.get(0).cell(index).text()) + ") " + predicate
                    + (rows.size() == 1 ? "" : " The column has " + rows.size() + " such cells.") + advice;
            notices.add(new Notice(code, detail, rows.get(0).line(), name));
        }
    }

    private static boolean isBareFraction(Cell cell) {
        return WrittenNumber.of(cell)
                .filter(number -> number.units().isEmpty())
                .map(WrittenNumber::asFraction)
                .filter(value -> value.signum() > 0 && value.compareTo(BigDecimal.ONE) < 0)
                .isPresent();
    }
}
