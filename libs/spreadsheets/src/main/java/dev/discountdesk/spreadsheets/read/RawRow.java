package dev.discountdesk.spreadsheets.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row as it was found: one cell for each column that was asked for.
 *
 * @param fault why the cells cannot be trusted to stand under their headings
 */
record RawRow(
        int line,
        boolean hidden,
        List<Cell> cells,
        @Nullable RowFault fault) {}
