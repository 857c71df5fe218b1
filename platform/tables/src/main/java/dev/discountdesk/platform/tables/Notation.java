package dev.discountdesk.platform.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a file writes dates and numbers, as far as that is known. */
public record Notation(
        @Nullable DateOrder dateOrder, @Nullable DecimalMark decimalMark) {
    public static final Notation UNKNOWN = new Notation(null, null);

    /** Fills in what the caller left open with what the cells prove. Cells that disagree prove nothing. */
    Notation settledBy(List<Column> columns, List<RawRow> rows) {
        Set<DateOrder> orders = new HashSet<>();
        Set<DecimalMark> marks = new HashSet<>();
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            if (column.kind() == Column.Kind.DATE) {
                typed(rows, index).forEach(text -> Dates.orderProvenBy(text).ifPresent(orders::add));
            } else if (column.holdsNumbers()) {
                typed(rows, index).forEach(text -> Numbers.markProvenBy(text).ifPresent(marks::add));
            }
        }
        return new Notation(
                dateOrder == null ? sole(orders) : dateOrder, decimalMark == null ? sole(marks) : decimalMark);
    }

    private static Stream<String> typed(List<RawRow> rows, int index) {
        return rows.stream()
                .map(row -> row.cells().get(index))
                .filter(cell -> cell instanceof Cell.Text && !cell.isBlank())
                .map(Cell::text)
                .distinct();
    }

    private static <T> @Nullable T sole(Set<T> proven) {
        return proven.size() == 1 ? proven.iterator().next() : null;
    }
}
