package dev.discountdesk.platform.tables;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;

/** Reads the rows of a delimited text file. */
final class CsvFile {
    private static final int MAX_ROW_CHARS = 256 * 1024;
    private static final Pattern WHOLE_PART = Pattern.compile("\\D{0,4}\\d[\\d.]*+");
    private static final Pattern DECIMAL_PART = Pattern.compile("\\d[\\d.]*+\\D{0,4}");

    private final CsvLayout layout;
    private final Grid grid;
    private int line;
    private int charsInRow;

    private CsvFile(CsvLayout layout) {
        this.layout = layout;
        this.grid = new Grid(layout.header());
        this.line = layout.header().line();
    }

    static Grid read(byte[] file, List<Column> columns) {
        EncodedText text = EncodedText.of(file);
        try (Reader reader = text.open()) {
            return new CsvFile(CsvLayout.find(text, columns)).read(reader);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private Grid read(Reader text) throws IOException {
        IOUtils.skipFully(text, layout.offset());
        try (CSVParser parser = CSVParser.parse(new RowLimit(text), CsvLayout.format(layout.delimiter()))) {
            for (CSVRecord row : parser) {
                if (row.getRecordNumber() > 1) {
                    add(row);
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

    private void add(CSVRecord row) {
        int width = grid.header().width();
        if (row.size() > width && (hasTextFrom(row, width) || hasSplitNumber(row))) {
            grid.addMisshapen(
                    line,
                    "TOO_MANY_CELLS",
                    "The row has " + row.size() + " cells, but the header has " + width
                            + ". Put quotes around a cell that holds the delimiter.");
        } else if (row.size() == 1 && hasTextFrom(row, 0)) {
            grid.addMisshapen(
                    line, "TOO_FEW_CELLS", "The row is one cell: it lacks the delimiter that the header has.");
        } else if (row.size() > 1) {
            grid.add(line, place -> place < row.size() ? Cell.typed(row.get(place)) : Cell.blank());
        }
    }

    private static boolean hasTextFrom(CSVRecord row, int place) {
        return row.stream().skip(place).anyMatch(cell -> !Texts.strip(cell).isEmpty());
    }

    /** Blank cells past the header are harmless, unless it was an unquoted 12,5 that pushed them there. */
    private boolean hasSplitNumber(CSVRecord row) {
        Header header = grid.header();
        return layout.delimiter() == ','
                && IntStream.range(0, header.columns().size())
                        .filter(column -> header.columns().get(column).holdsNumbers())
                        .map(header::placeOf)
                        .anyMatch(place -> place >= 0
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
