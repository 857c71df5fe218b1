package dev.discountdesk.spreadsheets.read;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows of a CSV or XLSX file, however it was saved. What cannot be read with certainty is a fault, never a guess.
 *
 * <p>Reading takes time and memory in proportion to the file, so it does not belong on an event loop.
 */
public final class Table implements Iterable<Row> {
    public static final int MAX_BYTES = 20 * 1024 * 1024;
    public static final int MAX_ROWS = 100_000;
    /** How many rows a preview shows as they were understood. */
    public static final int SAMPLE_ROWS = 20;

    private static final int MAX_ROWS_NAMED = 10;

    private final Grid grid;
    private final Header header;
    private final Conventions conventions;
    private final List<Notice> notices;

    private Table(Grid grid, Notation given) {
        this.grid = grid;
        this.header = grid.header();
        this.conventions = Conventions.of(given, grid);
        this.notices = Stream.concat(grid.notices().stream(), CellNotices.of(grid).stream())
                .toList();
    }

    /**
     * Reads the cells under these columns. A bad cell is a fault of its row.
     *
     * @throws MalformedFileException if the file as a whole cannot be read
     */
    public static Table read(byte[] file, List<Column> columns, ReadOptions options) {
        Headings headings = new Headings(columns, options.columns());
        Grid grid = switch (FileKind.of(file)) {
            case WORKBOOK -> WorkbookFile.read(file, headings, options.sheet());
            case TEXT -> CsvFile.read(file, headings, options.encoding());
        };
        grid.refuseRivalHeadings();
        treatHiddenRows(grid, options.hiddenRows());
        if (grid.rows().isEmpty()) {
            throw MalformedFileException.at(grid.header().line(), "EMPTY_FILE", "There are no rows below the header.");
        }
        SharedValueColumn.split(grid);
        return new Table(grid, options.notation());
    }

    /** Whether the file is packed, so that its size says nothing about what reading it takes. */
    public static boolean isPacked(byte[] file) {
        return FileKind.isZip(file);
    }

    /** What a cell that holds this text is read as: without padding, with one kind of line end, and in NFC. */
    public static String asRead(String text) {
        return Texts.normalized(Texts.strip(text));
    }

    public boolean has(Column column) {
        return header.placeOf(header.indexOf(column)) >= 0;
    }

    /** The headings that stand for no column. A misspelt one shows up here. */
    public List<String> ignoredColumns() {
        return header.ignored();
    }

    public List<Notice> notices() {
        return notices;
    }

    public Collection<UnknownColumn> unknownColumns() {
        return Collections.unmodifiableCollection(grid.unknownColumns());
    }

    /** That the header lacks this column, with the unknown headings that might be meant for it. */
    public RowFault missingColumn(Column column) {
        return header.missingColumn(column);
    }

    /**
     * Refuses the file if it lacks a column that changes the money, and an unknown column looks like that one.
     *
     * @param otherwise what would come of passing over it, as a clause
     */
    public void askAbout(Column lacking, Predicate<UnknownColumn> looksLikeIt, String otherwise) {
        if (has(lacking)) {
            return;
        }
        RowFaults faults = new RowFaults();
        grid.unknownColumns().stream()
                .filter(looksLikeIt)
                .forEach(column -> faults.add(new RowFault(
                        "AMBIGUOUS_COLUMN",
                        header.line(),
                        column.label(),
                        column.label() + " (" + column.example() + ") may be the column " + lacking.name()
                                + ", without which "
                                + otherwise + ". Pass columns=" + column.label() + ":" + lacking.name() + " or columns="
                                + column.label() + ":ignore.")));
        faults.refuseIfAny();
    }

    /** For {@link #askAbout}: a column of dates, in any spelling. */
    public Predicate<UnknownColumn> holdsDates() {
        return column -> column.holdsDates(conventions);
    }

    /** For {@link #askAbout}: a column of dates that lie after those of this one. */
    public Predicate<UnknownColumn> holdsDatesAfter(Column start) {
        return column -> column.holdsDatesAfter(start, conventions);
    }

    /** The rows in file order, blank ones left out. Each is given once, so that a file is not in memory twice. */
    @Override
    public Iterator<Row> iterator() {
        CellReader reader = new CellReader(conventions);
        Queue<RawRow> unread = new ArrayDeque<>(grid.rows());
        grid.rows().clear();
        return Stream.generate(unread::remove)
                .limit(unread.size())
                .map(raw -> new Row(raw, header, reader))
                .iterator();
    }

    private static void treatHiddenRows(Grid grid, HiddenRows treatment) {
        List<Integer> lines =
                grid.rows().stream().filter(RawRow::hidden).map(RawRow::line).toList();
        if (lines.isEmpty()) {
            return;
        }
        String which = lines.stream().limit(MAX_ROWS_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (lines.size() > MAX_ROWS_NAMED ? " and " + (lines.size() - MAX_ROWS_NAMED) + " more" : "");
        if (treatment == HiddenRows.SKIP) {
            grid.rows().removeIf(RawRow::hidden);
        } else {
            String detail = "Hidden or filtered-out rows are imported too: " + which
                    + ". Pass hiddenRows=SKIP to leave them out.";
            grid.notices().add(new Notice("HIDDEN_ROWS", detail, lines.get(0), null));
        }
    }
}
