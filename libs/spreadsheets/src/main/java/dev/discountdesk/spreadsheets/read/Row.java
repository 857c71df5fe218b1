package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a {@link Table}: the values that could be read, and a fault for each that could not. */
public final class Row {
    private final int line;
    private final Header header;
    /** For a cell that cannot be read, its text. */
    private final @Nullable String[] values;

    private final List<RowFault> faults = new ArrayList<>(0);

    Row(RawRow raw, Header header, CellReader reader) {
        this.line = raw.line();
        this.header = header;
        this.values = new String[header.columns().size()];
        RowFault ofWholeRow = raw.fault() == null ? StrayRows.fault(raw, header) : raw.fault();
        if (ofWholeRow != null) {
            faults.add(ofWholeRow);
            return;
        }
        // An amount is read by its row's currency.
        int currency = header.indexOf(Column.Kind.CURRENCY);
        if (currency >= 0) {
            read(currency, raw.cells().get(currency), reader);
        }
        for (int index = 0; index < values.length; index++) {
            if (index != currency) {
                read(index, raw.cells().get(index), reader);
            }
        }
    }

    /** The line on which a person sees the row begin. */
    public int line() {
        return line;
    }

    /** Null for a blank cell, a column that the file lacks, and a cell that cannot be read. */
    public @Nullable String get(Column column) {
        return isUnreadable(column.name()) ? null : valueOrText(column);
    }

    /** Like {@link #get}, but a cell that cannot be read is given as written, so that it does not pass for a blank. */
    public @Nullable String valueOrText(Column column) {
        return values[header.indexOf(column)];
    }

    public List<RowFault> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** Whether one of the {@link #faults} already explains why this column has no value. */
    public boolean isUnreadable(String column) {
        return !faults.isEmpty()
                && faults.stream().anyMatch(fault -> fault.column() == null || column.equals(fault.column()));
    }

    private void read(int index, Cell cell, CellReader reader) {
        Column column = header.columns().get(index);
        if (CellReader.isAbsent(cell, column)) {
            return;
        }
        try {
            values[index] =
                    column.kind() == Column.Kind.AMOUNT ? amount(index, cell, reader) : reader.read(cell, column);
        } catch (UnreadableCellException unreadable) {
            values[index] = cell.text();
            faults.add(unreadable.at(line, column, cell));
        }
    }

    /** An amount's sign fills in a blank currency. */
    private String amount(int index, Cell cell, CellReader reader) {
        int currency = header.indexOf(Column.Kind.CURRENCY);
        String stated = currency < 0 ? null : values[currency];
        Amount amount = reader.amount(cell, header.currencySignOf(index), requireNonNullElse(stated, ""));
        if (currency >= 0 && stated == null && amount.currency() != null) {
            values[currency] = amount.currency().getCurrencyCode();
        }
        return amount.value().toPlainString();
    }
}
