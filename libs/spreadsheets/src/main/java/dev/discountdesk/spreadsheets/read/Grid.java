package dev.discountdesk.spreadsheets.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Collects the cells under a header's known columns, and samples of the others, within the limits on rows and text. */
final class Grid {
    private static final int MAX_SHARED = 10_000;
    private static final int MAX_RIVALS = 100;
    private static final int MAX_SAMPLES = 50_000;
    private static final int MAX_SAMPLES_PER_COLUMN = 200;

    private final Header header;
    private final List<RawRow> rows = new ArrayList<>();
    private final List<RivalHeading> rivals = new ArrayList<>();
    private final SortedMap<Integer, UnknownColumn> unknown = new TreeMap<>();
    private final List<Notice> notices = new ArrayList<>();
    // Equal cells are kept once: most of a large file is the same few services, types and dates.
    private final Map<Cell, Cell> shared = new HashMap<>();
    /** The places that are not sampled: those that are known, and those that have samples enough. */
    private final BitSet settled = new BitSet();

    private long characters;
    private int samples;

    Grid(Header header) {
        this.header = header.checked();
        for (int index = 0; index < header.columns().size(); index++) {
            for (int place : header.rivalsOf(index).stream().limit(MAX_RIVALS).toList()) {
                rivals.add(new RivalHeading(header, index, place));
            }
        }
        header.unknownHeadings().forEach(place -> unknown.put(place, new UnknownColumn(header, place)));
    }

    Header header() {
        return header;
    }

    List<RawRow> rows() {
        return rows;
    }

    /** From left to right, those that have a heading or cells. */
    Collection<UnknownColumn> unknownColumns() {
        return unknown.values();
    }

    /** About the file as a whole. Whoever reads it adds to them. */
    List<Notice> notices() {
        return notices;
    }

    /** Adds a row, unless it says nothing in any known column. */
    void add(SourceRow source) {
        Cell[] cells = new Cell[header.columns().size()];
        for (int column = 0; column < cells.length; column++) {
            int place = header.placeOf(column);
            cells[column] = place < 0 ? Cell.blank() : share(source.at(place));
        }
        if (StrayRows.isFiller(cells, header.columns())) {
            return;
        }
        rivals.forEach(rival -> rival.see(source, cells));
        RawRow row = new RawRow(source.line(), source.hidden(), Arrays.asList(cells), null);
        add(row);
        source.places().filter(place -> !settled.get(place)).forEach(place -> sample(place, source, row));
    }

    /** Adds a row whose cells do not line up with the header. */
    void addMisshapen(int line, String code, String detail) {
        List<Cell> blanks = Collections.nCopies(header.columns().size(), Cell.blank());
        add(new RawRow(line, false, blanks, new RowFault(code, line, null, detail)));
    }

    /** Puts a cell that is merged over several rows into each of them. */
    void spread(MergedCells merged) {
        characters = 0;
        for (RawRow row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                row.cells()
                        .set(
                                column,
                                merged.shown(
                                        row.line(),
                                        header.placeOf(column),
                                        row.cells().get(column)));
            }
            countText(row);
        }
    }

    void refuseRivalHeadings() {
        RowFaults faults = new RowFaults();
        rivals.forEach(rival -> rival.fault().ifPresent(faults::add));
        faults.refuseIfAny();
    }

    private void add(RawRow row) {
        if (rows.size() == Table.MAX_ROWS) {
            throw MalformedFileException.at(
                    row.line(), "TOO_MANY_ROWS", "A file may have at most 100,000 rows. Split it into several.");
        }
        countText(row);
        rows.add(row);
    }

    /** A small workbook can repeat one long text on every row. */
    private void countText(RawRow row) {
        for (Cell cell : row.cells()) {
            characters += cell.text().length();
        }
        if (characters > Table.MAX_BYTES) {
            throw MalformedFileException.at(
                    row.line(), "FILE_TOO_LARGE", "The cells may hold at most 20 MiB of text. Split the file.");
        }
    }

    /** Past the limit on all samples, a column still gets its first. */
    private void sample(int place, SourceRow source, RawRow row) {
        UnknownColumn column = unknown.get(place);
        Cell cell = source.at(place);
        if (cell.isBlank()) {
            return;
        }
        if (column == null && !header.isUnknown(place)) {
            settled.set(place);
            return;
        }
        column = unknown.computeIfAbsent(place, any -> new UnknownColumn(header, place));
        if (column.see(cell, row) && (++samples >= MAX_SAMPLES || column.sampled() == MAX_SAMPLES_PER_COLUMN)) {
            settled.set(place);
        }
    }

    private Cell share(Cell cell) {
        if (shared.size() == MAX_SHARED) {
            shared.clear();
        }
        return shared.computeIfAbsent(cell, Function.identity());
    }
}
