package dev.discountdesk.platform.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a {@link Table}: the values that could be read, and a fault for each that could not. */
public final class Row {
    private final RawRow raw;
    private final List<Column> columns;
    private final @Nullable String[] values;
    private final List<RowFault> faults = new ArrayList<>(0);

    Row(RawRow raw, List<Column> columns, CellReader reader) {
        this.raw = raw;
        this.columns = columns;
        this.values = new String[columns.size()];
        if (raw.fault() != null) {
            faults.add(raw.fault());
            return;
        }
        String currency = currencyOf(raw, columns);
        for (int index = 0; index < values.length; index++) {
            Cell cell = raw.cells().get(index);
            try {
                values[index] = cell.isBlank()
                        ? null
                        : reader.read(cell, columns.get(index).kind(), currency);
            } catch (UnreadableCellException unreadable) {
                faults.add(unreadable.at(raw.line(), columns.get(index), cell));
            }
        }
    }

    /** The line on which a person sees the row begin. */
    public int line() {
        return raw.line();
    }

    /** Null for a blank cell, a column that the file lacks, and a cell that cannot be read. */
    public @Nullable String get(Column column) {
        return values[columns.indexOf(column)];
    }

    /** Like {@link #get}, but a cell that cannot be read is given as written, so that it does not pass for a blank. */
    public @Nullable String valueOrText(Column column) {
        int index = columns.indexOf(column);
        Cell cell = raw.cells().get(index);
        return values[index] != null || cell.isBlank() ? values[index] : cell.text();
    }

    public List<RowFault> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** Whether one of the {@link #faults} already explains why this column has no value. */
    public boolean isUnreadable(String column) {
        return faults.stream().anyMatch(fault -> fault.column() == null || column.equals(fault.column()));
    }

    private static String currencyOf(RawRow raw, List<Column> columns) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index).kind() == Column.Kind.CURRENCY) {
                return raw.cells().get(index).text();
            }
        }
        return "";
    }
}
