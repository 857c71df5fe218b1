package dev.discountdesk.spreadsheets.read;

import org.jspecify.annotations.Nullable;

/** A row as it was found: one cell for each column that was asked for. */
final class RawRow {
    private final int line;
    private final boolean hidden;
    private final Cell[] cells;
    private final @Nullable RowFault fault;

    RawRow(int line, boolean hidden, Cell[] cells, @Nullable RowFault fault) {
        this.line = line;
        this.hidden = hidden;
        this.cells = cells;
        this.fault = fault;
    }

    int line() {
        return line;
    }

    boolean hidden() {
        return hidden;
    }

    Cell cell(int column) {
        return cells[column];
    }

    void set(int column, Cell cell) {
        cells[column] = cell;
    }

    /** Why the cells cannot be trusted to stand under their headings. */
    @Nullable
    RowFault fault() {
        return fault;
    }
}
