package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects the cells under a header's known columns, and samples of the others, within the limits on rows and text. */
final class Grid {
    private static final int MAX_SHARED = 10_000;
    private static final int MAX_UNSEEN_COLUMNS = 100;
    private static final int MAX_SAMPLES = 50_000;

    private final Header header;
    private final List<RawRow> rows = new ArrayList<>();
    private final SortedMap<Integer, UnknownColumn> unread = new TreeMap<>();
    /** By place, the column that it stands for if its first cell agrees. */
    private final Map<Integer, Integer> offers = new TreeMap<>();

    private final List<Notice> notices = new ArrayList<>();
    // Equal cells are kept once: most of a large file is the same few services, types and dates.
    private final Map<Cell, Cell> shared = new HashMap<>();
    /** The places that are not sampled: those that are known, and those that have samples enough. */
    private final BitSet settled = new BitSet();

    private final boolean isCommaDelimited;
    private List<RivalHeading> rivals;
    private long characters;
    private int samples;

    Grid(Header header, boolean isCommaDelimited) {
        HeaderFaults.refuseAny(header);
        this.header = header;
        this.isCommaDelimited = isCommaDelimited;
        this.rivals = RivalHeading.of(header);
        header.headings().keySet().stream()
                .filter(header::isUnknown)
                .limit(MAX_UNSEEN_COLUMNS)
                .forEach(place -> unread.put(place, new UnknownColumn(header, place)));
        header.headings()
                .forEach((place, heading) -> header.known()
                        .offerOf(heading)
                        .filter(column -> !header.isNamedByCaller(place))
                        .ifPresent(column -> offers.put(place, column)));
    }

    boolean isCommaDelimited() {
        return isCommaDelimited;
    }

    Header header() {
        return header;
    }

    List<RawRow> rows() {
        return rows;
    }

    /** From left to right, those that have a heading or cells, and of which the caller has said nothing. */
    List<UnknownColumn> unknownColumns() {
        return unread.values().stream()
                .filter(column -> !column.isNamedByCaller())
                .toList();
    }

    /** The unknown columns, and those that the caller ignores. */
    Collection<UnknownColumn> unreadColumns() {
        return unread.values();
    }

    /** About the file as a whole. Whoever reads it adds to them. */
    List<Notice> notices() {
        return notices;
    }

    /** Adds a row, unless it says nothing in any known column. */
    void add(SourceRow source) {
        if (!offers.isEmpty()) {
            offers.entrySet().removeIf(offer -> settle(offer.getKey(), offer.getValue(), source));
        }
        Cell[] cells = new Cell[header.columns().size()];
        for (int column = 0; column < cells.length; column++) {
            int place = header.placeOf(column);
            cells[column] = place < 0 ? Cell.blank() : share(source.at(place));
        }
        if (StrayRows.isFiller(cells, header.columns())) {
            return;
        }
        rivals.forEach(rival -> rival.see(source, cells));
        RawRow row = new RawRow(source.line(), source.hidden(), cells, null);
        add(row);
        source.places().filter(place -> !settled.get(place)).forEach(place -> sample(place, source, row));
    }

    /** Adds a row whose cells do not line up with the header. */
    void addMisshapen(int line, String code, String detail) {
        Cell[] blanks = new Cell[header.columns().size()];
        Arrays.fill(blanks, Cell.blank());
        add(new RawRow(line, false, blanks, new RowFault(code, line, null, detail)));
    }

    /** Puts a cell that is merged over several rows into each of them. */
    void spread(MergedCells merged) {
        characters = 0;
        for (RawRow row : rows) {
            for (int column = 0; column < header.columns().size(); column++) {
                row.set(column, merged.shown(row.line(), header.placeOf(column), row.cell(column)));
            }
            countText(row);
        }
    }

    Stream<RowFault> rivalHeadings() {
        return rivals.stream().flatMap(rival -> rival.fault().stream());
    }

    /** Takes or drops an offer, unless its cell is blank. Returns whether it did. */
    private boolean settle(int place, int column, SourceRow source) {
        Cell cell = source.at(place);
        Column offered = header.columns().get(column);
        if (!header.has(column)
                && requireNonNull(offered.words()).matcher(cell.text()).matches()
                && !(offered.kind() == Column.Kind.UNIT && ValueUnits.mayBeType(header, place, cell))) {
            header.adopt(place, column);
            HeaderFaults.refuseAny(header);
            unread.keySet().removeIf(header::isRead);
            rivals = RivalHeading.of(header);
        }
        return !cell.isBlank();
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
        for (int column = 0; column < header.columns().size(); column++) {
            characters += row.cell(column).text().length();
        }
        if (characters > Table.MAX_BYTES) {
            throw MalformedFileException.at(
                    row.line(), "FILE_TOO_LARGE", "The cells may hold at most 20 MiB of text. Split the file.");
        }
    }

    /** Past the limit on all samples, a column still gets its first. */
    private void sample(int place, SourceRow source, RawRow row) {
        UnknownColumn column = unread.get(place);
        Cell cell = source.at(place);
        if (cell.isBlank()) {
            return;
        }
        if (column == null && header.isRead(place)) {
            settled.set(place);
            return;
        }
        column = unread.computeIfAbsent(place, any -> new UnknownColumn(header, place));
        if ((column.see(cell, row) && ++samples >= MAX_SAMPLES) || column.hasSeenEnough()) {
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
