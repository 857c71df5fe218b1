package dev.discountdesk.spreadsheets.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows the rows that are no part of the table, so that each gets one fault that says so, and not one for each cell. */
final class StrayRows {
    private static final int MANY_MISSING = 3;
    private static final Pattern TOTAL = Pattern.compile(
            "(?:grand |sub[- ]?)?(?:total\\p{L}*|sum|summe|suma|somme|gesamt\\p{L}*|totaal|razem|итого|合計|合计)(?!\\p{L})");

    private StrayRows() {}

    /** Whether a row holds only what people fill down a whole sheet: a currency, or a formula that gives zero. */
    static boolean isFiller(Cell[] cells, List<Column> columns) {
        for (int index = 0; index < cells.length; index++) {
            Column column = columns.get(index);
            boolean counts = column.kind() != Column.Kind.CURRENCY && column.kind() != Column.Kind.REMARK;
            if (counts
                    && !CellReader.isAbsent(cells[index], column)
                    && !(column.holdsNumbers() && isZero(cells[index]))) {
                return false;
            }
        }
        return true;
    }

    /** Null for a row of the table, however faulty. */
    static @Nullable RowFault fault(RawRow row, Header header) {
        List<Column> columns = header.columns();
        int missing = 0;
        int repeated = 0;
        for (int index = 0; index < columns.size(); index++) {
            Cell cell = row.cells().get(index);
            missing += columns.get(index).required() && cell.isBlank() ? 1 : 0;
            repeated += columns.get(index).required() && cell.text().equalsIgnoreCase(header.headingOf(index)) ? 1 : 0;
        }
        if (repeated > 1) {
            return new RowFault("STRAY_ROW", row.line(), null, "The row repeats the header. Remove it.");
        }
        return missing == 0 ? null : totalOrNote(row, columns, missing);
    }

    private static @Nullable RowFault totalOrNote(RawRow row, List<Column> columns, int missing) {
        List<String> labels = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            Cell cell = row.cells().get(index);
            if (!cell.isBlank() && columns.get(index).kind() != Column.Kind.CURRENCY) {
                (columns.get(index).holdsNumbers() ? numbers : labels).add(Texts.excerpt(cell.text()));
            }
        }
        String shown = Stream.concat(labels.stream(), numbers.stream()).collect(Collectors.joining(", "));
        if (!numbers.isEmpty()
                && labels.stream()
                        .allMatch(label ->
                                TOTAL.matcher(label.toLowerCase(Locale.ROOT)).find())) {
            return new RowFault(
                    "STRAY_ROW",
                    row.line(),
                    null,
                    "The row (" + shown + ") looks like a row of totals or units. Remove it.");
        }
        return missing >= MANY_MISSING && labels.size() == 1 && numbers.isEmpty()
                ? new RowFault(
                        "STRAY_ROW",
                        row.line(),
                        null,
                        "The row holds only " + shown + ", like a note or a subheading. Remove it, or fill it in.")
                : null;
    }

    private static boolean isZero(Cell cell) {
        return WrittenNumber.of(cell)
                .filter(number -> number.asFraction().signum() == 0)
                .isPresent();
    }
}
