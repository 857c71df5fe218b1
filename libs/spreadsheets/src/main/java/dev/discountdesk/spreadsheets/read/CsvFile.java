package dev.discountdesk.spreadsheets.read;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a delimited text file. */
final class CsvFile {
    private static final int MAX_ROW_CHARS = 256 * 1024;
    private static final Pattern WHOLE_PART = Pattern.compile("\\D{0,4}\\d[\\d.]*+");
    private static final Pattern DECIMAL_PART = Pattern.compile("\\d[\\d.]*+\\D{0,4}");

    private record TextRow(int line, List<String> cells) implements SourceRow {
        @Override
        public boolean hidden() {
            return false;
        }

        @Override
        public Cell at(int place) {
            return place < cells.size() ? Cell.typed(cells.get(place)) : Cell.blank();
        }

        @Override
        public IntStream places() {
            return IntStream.range(0, Math.min(cells.size(), Header.MAX_COLUMNS));
        }
    }

    private final CsvLayout layout;
    private final Grid grid;
    private int line;
    private int charsInRow;

    private CsvFile(CsvLayout layout) {
        this.layout = layout;
        this.grid = new Grid(layout.header(), layout.delimiter() == ',');
        this.line = layout.header().line();
    }

    static Grid read(byte[] file, Headings headings, @Nullable Charset encoding) {
        EncodedText text = EncodedText.of(file, encoding);
        try (Reader reader = text.open()) {
            Grid grid = new CsvFile(CsvLayout.find(text, headings)).read(reader);
            grid.notices().addAll(text.notices());
            return grid;
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private Grid read(Reader text) throws IOException {
        IOUtils.skipFully(text, layout.offset());
        try (CSVParser parser = CSVParser.parse(new RowLimit(text), CsvLayout.format(layout.delimiter()))) {
            for (CSVRecord row : parser) {
                if (row.getRecordNumber() > 1) {
                    add(row.toList());
                }
                line = layout.header().line() + (int) parser.getCurrentLineNumber();
                charsInRow = 0;
            }
        } catch (UncheckedIOException badlyQuoted) {
            throw MalformedFileException.at(
                    line,
                    "UNBALANCED_QUOTES",
                    "A quoted cell in this row does not end where it should. Close it, and double each quote inside it.");
        }
        return grid;
    }

    private void add(List<String> record) throws IOException {
        int width = grid.header().width();
        List<String> inside = CsvLayout.unwrapped(record, layout.delimiter());
        List<String> row = inside.size() == width ? inside : record;
        if (row.size() > width && (hasTextFrom(row, width) || hasSplitNumber(row))) {
            grid.addMisshapen(
                    line,
                    "TOO_MANY_CELLS",
                    "The row has " + row.size() + " cells, but the header has " + width
                            + ". Put quotes around a cell that holds the delimiter.");
        } else if (row.size() == 1 && width > 1 && hasTextFrom(row, 0)) {
            grid.addMisshapen(
                    line,
                    "TOO_FEW_CELLS",
                    "The row is one cell (" + Texts.excerpt(row.get(0))
                            + "), like a note: it lacks the delimiter that the header has.");
        } else if (row.size() > 1 || width == 1) {
            grid.add(new TextRow(line, row));
        }
    }

    private static boolean hasTextFrom(List<String> row, int place) {
        return row.stream().skip(place).anyMatch(cell -> !Texts.strip(cell).isEmpty());
    }

    /** Blank cells past the header are harmless, unless it was an unquoted 12,5 that pushed them there. */
    private boolean hasSplitNumber(List<String> row) {
        Header header = grid.header();
        return layout.delimiter() == ','
                && IntStream.range(0, header.columns().size())
                        .filter(column -> header.columns().get(column).holdsNumbers())
                        .map(header::placeOf)
                        .anyMatch(place -> place >= 0
                                && place + 1 < row.size()
                                && WHOLE_PART.matcher(row.get(place)).matches()
                                && DECIMAL_PART.matcher(row.get(place + 1)).matches());
    }

    /** The parser holds a whole row in memory, at many bytes for each cell. */
    private final class RowLimit extends FilterReader {
        RowLimit(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (charsInRow > MAX_ROW_CHARS) {
                throw MalformedFileException.at(
                        line,
                        "ROW_TOO_LONG",
                        "A row may be at most 256 KiB long. Look for a quote that is never closed.");
            }
            int read = super.read(buffer, offset, length);
            charsInRow += Math.max(read, 0);
            return read;
        }
    }
}
