package dev.discountdesk.spreadsheets.read;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills the cells that a file leaves out, as the caller says. A row of totals stays as it is, or it would pass for data. */
final class Blanks {
    private Blanks() {}

    /** The first row of an invoice takes over only what it cannot do without: its blank end is not that of the one before. */
    static void fillDown(Grid grid) {
        Header header = grid.header();
        int[] filled = IntStream.range(0, header.columns().size())
                .filter(header.known()::isFilledDown)
                .toArray();
        if (filled.length == 0) {
            return;
        }
        List<RawRow> rows = rowsOfData(grid);
        for (int below = 1; below < rows.size(); below++) {
            RawRow row = rows.get(below);
            boolean isFirst = isFirstOfInvoice(row, header);
            for (int index : filled) {
                if (row.cell(index).isBlank() && (!isFirst || isEssential(header, index))) {
                    row.set(index, rows.get(below - 1).cell(index));
                }
            }
        }
    }

    static void set(Grid grid) {
        Header header = grid.header();
        if (header.known().set().isEmpty()) {
            return;
        }
        RowFaults faults = new RowFaults();
        for (RawRow row : rowsOfData(grid)) {
            header.known().set().forEach((index, value) -> {
                if (row.cell(index).isBlank()) {
                    row.set(index, value);
                } else if (!row.cell(index).text().equalsIgnoreCase(value.text())) {
                    faults.add(conflict(header, row, index, value));
                }
            });
        }
        faults.refuseIfAny();
    }

    /**
     * The value of fillDown for a file whose clients stand only on their first rows, or empty for another file. A period that
     * stands there alone is named too. A column such as kind is not, since its blank means the default.
     */
    static String columnsToFillDown(Grid grid) {
        Header header = grid.header();
        int client = header.indexOf(Column.Kind.ID);
        if (client < 0
                || grid.rows().isEmpty()
                || grid.rows().get(0).cell(client).isBlank()) {
            return "";
        }
        List<RawRow> following = grid.rows().stream()
                .filter(row -> row.cell(client).isBlank() && row.fault() == null)
                .toList();
        if (following.isEmpty()) {
            return "";
        }
        IntPredicate isOnFirstRowsOnly = index -> !header.columns().get(index).holdsNumbers()
                && header.columns().get(index).kind() != Column.Kind.KEY
                && following.stream().allMatch(row -> row.cell(index).isBlank())
                && grid.rows().stream().anyMatch(row -> !row.cell(index).isBlank());
        int start = header.indexOf(Column.Kind.DATE);
        boolean sharesPeriod = start >= 0 && isOnFirstRowsOnly.test(start);
        return IntStream.range(0, header.columns().size())
                .filter(index -> (sharesPeriod && isOfPeriod(header.columns().get(index)))
                        || isEssential(header, index)
                        || header.columns().get(index).name().equals(CommonColumns.REFERENCE.name()))
                .filter(isOnFirstRowsOnly)
                .mapToObj(index -> header.columns().get(index).name())
                .collect(Collectors.joining(","));
    }

    private static boolean isOfPeriod(Column column) {
        return column.holdsDates() || column.name().equals(CommonColumns.MONTHS.name());
    }

    private static boolean isFirstOfInvoice(RawRow row, Header header) {
        int client = header.indexOf(Column.Kind.ID);
        int start = header.indexOf(Column.Kind.DATE);
        return client >= 0
                && header.known().isFilledDown(client)
                && !row.cell(client).isBlank()
                && !(start >= 0
                        && header.known().isFilledDown(start)
                        && row.cell(start).isBlank());
    }

    private static boolean isEssential(Header header, int index) {
        return header.isRequired(index) || header.columns().get(index).kind() == Column.Kind.CURRENCY;
    }

    private static List<RawRow> rowsOfData(Grid grid) {
        return grid.rows().stream()
                .filter(row -> row.fault() == null && StrayRows.fault(row, grid.header()) == null)
                .toList();
    }

    private static RowFault conflict(Header header, RawRow row, int index, Cell value) {
        String name = header.columns().get(index).name();
        return new RowFault(
                "CONFLICTING_VALUE",
                row.line(),
                name,
                name + " (" + Texts.excerpt(row.cell(index).text()) + ") is not the " + Texts.excerpt(value.text())
                        + " that set gives for every row. Pass columns=" + header.nameOf(header.placeOf(index))
                        + ":ignore if set is right.",
                "columns",
                "set");
    }
}
