package dev.discountdesk.platform.tables;

import java.util.Iterator;
import java.util.List;

/**
 * The rows of a CSV or XLSX file, however it was saved. What cannot be read with certainty is a fault, never a guess.
 *
 * <p>Reading takes time and memory in proportion to the file, so it does not belong on an event loop.
 */
public final class Table implements Iterable<Row> {
    public static final int MAX_BYTES = 20 * 1024 * 1024;
    public static final int MAX_ROWS = 100_000;

    private final Header header;
    private final List<RawRow> rows;
    private final Notation notation;

    private Table(Grid grid, Notation given) {
        this.header = grid.header();
        this.rows = grid.rows();
        this.notation = given.settledBy(header.columns(), rows);
    }

    /**
     * Reads the cells under these columns. A bad cell is a fault of its row.
     *
     * @throws MalformedFileException if the file as a whole cannot be read
     */
    public static Table read(byte[] file, List<Column> columns, Notation given) {
        Grid grid = switch (FileKind.of(file)) {
            case WORKBOOK -> WorkbookFile.read(file, columns);
            case TEXT -> CsvFile.read(file, columns);
        };
        if (grid.rows().isEmpty()) {
            throw MalformedFileException.at(grid.header().line(), "EMPTY_FILE", "There are no rows below the header.");
        }
        return new Table(grid, given);
    }

    /** Whether the file is packed, so that its size says nothing about what reading it takes. */
    public static boolean isPacked(byte[] file) {
        return FileKind.isZip(file);
    }

    /** The headings that stand for no column. A misspelt one shows up here. */
    public List<String> ignoredColumns() {
        return header.ignored();
    }

    /** The rows in file order, blank ones left out. */
    @Override
    public Iterator<Row> iterator() {
        CellReader reader = new CellReader(notation);
        return rows.stream().map(raw -> new Row(raw, header.columns(), reader)).iterator();
    }
}
