package dev.discountdesk.platform.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Collects the cells under a header's known columns, within the limits on rows and text. */
final class Grid {
    private static final int MAX_SHARED = 10_000;

    private final Header header;
    private final List<RawRow> rows = new ArrayList<>();
    // Equal cells are kept once: most of a large file is the same few services, types and dates.
    private final Map<Cell, Cell> shared = new HashMap<>();
    private long characters;

    Grid(Header header) {
        this.header = header.checked();
    }

    Header header() {
        return header;
    }

    List<RawRow> rows() {
        return rows;
    }

    /** Adds a row, unless it is blank in every known column. */
    void add(int line, IntFunction<Cell> cellAt) {
        Cell[] cells = new Cell[header.columns().size()];
        long before = characters;
        for (int column = 0; column < cells.length; column++) {
            int place = header.placeOf(column);
            cells[column] = place < 0 ? Cell.blank() : share(cellAt.apply(place));
            characters += cells[column].text().length();
        }
        if (characters > before) {
            add(new RawRow(line, Arrays.asList(cells), null));
        }
    }

    /** Adds a row whose cells do not line up with the header. */
    void addMisshapen(int line, String code, String detail) {
        List<Cell> blanks = Collections.nCopies(header.columns().size(), Cell.blank());
        add(new RawRow(line, blanks, new RowFault(code, line, null, detail)));
    }

    private void add(RawRow row) {
        if (rows.size() == Table.MAX_ROWS) {
            throw MalformedFileException.at(
                    row.line(), "TOO_MANY_ROWS", "A file may have at most 100,000 rows. Split it into several.");
        }
        // A small workbook can repeat one long text on every row.
        if (characters > Table.MAX_BYTES) {
            throw MalformedFileException.at(
                    row.line(), "FILE_TOO_LARGE", "The cells may hold at most 20 MiB of text. Split the file.");
        }
        rows.add(row);
    }

    private Cell share(Cell cell) {
        if (shared.size() == MAX_SHARED) {
            shared.clear();
        }
        return shared.computeIfAbsent(cell, Function.identity());
    }
}
