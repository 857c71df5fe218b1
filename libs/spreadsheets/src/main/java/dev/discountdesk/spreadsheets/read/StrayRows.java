package dev.discountdesk.spreadsheets.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
            boolean counts = column.kind() != Column.Kind.CURRENCY
                    && column.kind() != Column.Kind.REMARK
                    && column.words() == null;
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
        int blank = 0;
        int missing = 0;
        int repeated = 0;
        for (int index = 0; index < header.columns().size(); index++) {
            Cell cell = row.cell(index);
            if (!header.isRequired(index)) {
                continue;
            }
            if (cell.isBlank()) {
                blank++;
                missing += header.known().isFilledDown(index)
                                || header.known().set().containsKey(index)
                        ? 0
                        : 1;
            } else if (cell.text().equalsIgnoreCase(header.headingOf(index))) {
                repeated++;
            }
        }
        if (repeated > 1) {
            return new RowFault("STRAY_ROW", row.line(), null, "The row repeats the header. Remove it.");
        }
        return blank == 0 ? null : totalOrNote(row, header, missing);
    }

    static boolean isTotal(RawRow row, Header header) {
        return texts(row, header, true).findAny().isPresent()
                && texts(row, header, false)
                        .allMatch(label ->
                                TOTAL.matcher(label.toLowerCase(Locale.ROOT)).find());
    }

    private static @Nullable RowFault totalOrNote(RawRow row, Header header, int missing) {
        boolean isTotal = isTotal(row, header);
        if (!isTotal
                && (missing < MANY_MISSING
                        || texts(row, header, false).count() != 1
                        || texts(row, header, true).findAny().isPresent())) {
            return null;
        }
        String shown = Stream.concat(texts(row, header, false), texts(row, header, true))
                .map(Texts::excerpt)
                .collect(Collectors.joining(", "));
        return new RowFault(
                "STRAY_ROW",
                row.line(),
                null,
                isTotal
                        ? "The row (" + shown + ") looks like a row of totals or units. Remove it."
                        : "The row holds only " + shown + ", like a note or a subheading. Remove it, or fill it in.");
    }

    /** The row's numbers, or else its labels. */
    private static Stream<String> texts(RawRow row, Header header, boolean ofNumbers) {
        List<Column> columns = header.columns();
        return IntStream.range(0, columns.size())
                .filter(index -> !row.cell(index).isBlank()
                        && columns.get(index).kind() != Column.Kind.CURRENCY
                        && columns.get(index).holdsNumbers() == ofNumbers)
                .mapToObj(index -> row.cell(index).text());
    }

    private static boolean isZero(Cell cell) {
        return WrittenNumber.of(cell).filter(WrittenNumber::isZero).isPresent();
    }
}
