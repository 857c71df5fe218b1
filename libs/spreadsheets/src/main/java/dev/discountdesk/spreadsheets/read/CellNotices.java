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

    static List<Notice> of(Grid grid) {
        CellNotices found = new CellNotices(grid);
        grid.unknownColumns().stream().limit(MAX_IGNORED).forEach(found::ignored);
        for (int index = 0; index < grid.header().columns().size(); index++) {
            if (grid.header().placeOf(index) >= 0) {
                found.inspect(index);
            }
        }
        return found.notices;
    }

    private void ignored(UnknownColumn column) {
        String label = column.label();
        String example = column.example();
        notices.add(new Notice(
                "IGNORED_COLUMN",
                label + (example.isEmpty() ? "" : " (" + example + ")") + " is not imported. Pass columns=" + label
                        + ":COLUMN if it should be.",
                grid.header().line(),
                label));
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
                .anyMatch(index ->
                        grid.rows().stream().anyMatch(row -> row.cells().get(index) instanceof Cell.Day));
    }

    private void report(int index, String code, Predicate<Cell> surprises, String predicate) {
        Map<Cell, Boolean> judged = new HashMap<>();
        List<RawRow> rows = grid.rows().stream()
                .filter(row -> judged.computeIfAbsent(row.cells().get(index), surprises::test))
                .toList();
        if (!rows.isEmpty()) {
            String name = grid.header().columns().get(index).name();
            String detail =
                    name + " (" + Texts.excerpt(rows.get(0).cells().get(index).text()) + ") " + predicate
                            + (rows.size() == 1 ? "" : " The column has " + rows.size() + " such cells.");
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
