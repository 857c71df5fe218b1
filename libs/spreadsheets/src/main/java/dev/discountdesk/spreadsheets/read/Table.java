package dev.discountdesk.spreadsheets.read;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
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

    /** The code of the notice on an end that may or may not include its day. */
    public static final String END_AT_MIDNIGHT = "END_AT_MIDNIGHT";

    private static final int MAX_ROWS_NAMED = 10;

    private final Grid grid;
    private final Header header;
    private final Conventions conventions;
    private final List<Notice> notices;

    private Table(Grid grid, ReadOptions options) {
        this.grid = grid;
        this.header = grid.header();
        this.conventions = Conventions.of(options, grid);
        this.notices = Stream.concat(grid.notices().stream(), CellNotices.of(grid, options.dialect()).stream())
                .toList();
    }

    /**
     * Reads the cells under these columns. A bad cell is a fault of its row.
     *
     * @throws MalformedFileException if the file as a whole cannot be read
     */
    public static Table read(byte[] file, List<Column> columns, ReadOptions options) {
        Headings headings = new Headings(columns, options);
        Grid grid = switch (FileKind.of(file)) {
            case WORKBOOK -> WorkbookFile.read(file, headings, options.sheet());
            case TEXT -> CsvFile.read(file, headings, options.encoding());
        };
        Blanks.fillDown(grid);
        treatHiddenRows(grid, options.hiddenRows());
        if (grid.rows().isEmpty()) {
            throw MalformedFileException.at(grid.header().line(), "EMPTY_FILE", "There are no rows below the header.");
        }
        Blanks.set(grid);
        RowFaults doubts = new RowFaults();
        grid.rivalHeadings().forEach(doubts::add);
        if (options.dialect().amountUnit() == null) {
            MinorUnits.doubt(grid).ifPresent(doubts::add);
        }
        doubts.refuseIfAny();
        ValueUnits.sort(grid);
        return new Table(grid, options);
    }

    /** Whether the file is packed, so that its size says nothing about what reading it takes. */
    public static boolean isPacked(byte[] file) {
        return FileKind.isZip(file);
    }

    /** What a cell that holds this text is read as: without padding, with one kind of line end, and in NFC. */
    public static String asRead(String text) {
        return Texts.normalized(Texts.strip(text));
    }

    /** Whether the file or the caller gives this column. */
    public boolean has(Column column) {
        return header.has(header.indexOf(column));
    }

    /** Whether the file has it under an alias, such as "End date", and the caller has not named that. */
    public boolean hasByAlias(Column column) {
        int index = header.indexOf(column);
        return header.placeOf(index) >= 0 && !header.isSure(index);
    }

    /** What the parameter columns must call the heading of this column, or its name if the file lacks it. */
    public String nameOf(Column column) {
        int place = header.placeOf(header.indexOf(column));
        return place < 0 ? column.name() : header.nameOf(place);
    }

    /** The headings that stand for no column. A misspelt one shows up here. */
    public List<String> ignoredColumns() {
        return header.ignored();
    }

    public List<Notice> notices() {
        return notices;
    }

    public List<UnknownColumn> unknownColumns() {
        return grid.unknownColumns();
    }

    /** That the header lacks this column, with the unknown headings that might be meant for it. */
    public RowFault missingColumn(Column column) {
        return HeaderFaults.missing(header, column);
    }

    /**
     * Refuses the file if it lacks a column that changes the money, and an unknown column looks like that one.
     *
     * @param otherwise what would come of passing over it, as a clause
     */
    public void askAbout(Column lacking, Predicate<UnknownColumn> looksLikeIt, String otherwise) {
        if (!has(lacking)) {
            askAbout(looksLikeIt, column -> column.mayBe(lacking, otherwise));
        }
    }

    /** Refuses the file with a question on each unknown column of this sort. */
    public void askAbout(Predicate<UnknownColumn> sort, Function<UnknownColumn, RowFault> question) {
        RowFaults faults = new RowFaults();
        grid.unknownColumns().stream().filter(sort).map(question).forEach(faults::add);
        faults.refuseIfAny();
    }

    /** Puts columns of dates in the order of their first days. */
    public Comparator<UnknownColumn> byFirstDay() {
        return Comparator.comparing(column -> column.firstDay(conventions));
    }

    /** For {@link #askAbout}: a column of numbers that are not the lengths of these periods. */
    public Predicate<UnknownColumn> holdsOtherLengthThan(Column start, Column end) {
        return column -> column.holdsOtherLengthThan(start, end, conventions);
    }

    /** For {@link #askAbout}: a column of dates, in any spelling. */
    public Predicate<UnknownColumn> holdsDates() {
        return column -> column.holdsDates(conventions);
    }

    /** For {@link #askAbout}: a column of dates that lie after those of this one, and are not headed as starts. */
    public Predicate<UnknownColumn> holdsDatesAfter(Column start) {
        return column -> !column.words().sayStart() && column.holdsDatesAfter(start, conventions);
    }

    /** The rows in file order, blank ones left out. Each is given once, so that a file is not in memory twice. */
    @Override
    public Iterator<Row> iterator() {
        CellReader reader = new CellReader(conventions);
        RowAdvice advice = new RowAdvice(header, conventions.dialect(), Blanks.columnsToFillDown(grid));
        Queue<RawRow> unread = new ArrayDeque<>(grid.rows());
        grid.rows().clear();
        return Stream.generate(unread::remove)
                .limit(unread.size())
                .map(raw -> new Row(raw, reader, advice))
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
