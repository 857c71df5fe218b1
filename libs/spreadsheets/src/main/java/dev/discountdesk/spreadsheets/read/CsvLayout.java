package dev.discountdesk.spreadsheets.read;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;

/**
 * Where the table in a text file begins, and what separates its cells.
 *
 * @param offset the number of characters above the header
 */
record CsvLayout(Header header, int offset, char delimiter) {
    private static final int HEAD_CHARS = 128 * 1024;
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern SEP_LINE =
            Pattern.compile("\"?sep=([^\"\r\n])\"?[,;\t ]*[\r\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n]");
    private static final Pattern FILE_NAME = Pattern.compile("(?i)[^\r\n,;]{1,255}\\.(csv|tsv|txt|xlsx?)");

    /** Tries each line by itself with each delimiter, so that nothing in a title can mislead. */
    static CsvLayout find(EncodedText text, Headings headings) throws IOException {
        String head = head(text);
        Matcher declared = SEP_LINE.matcher(head);
        char[] delimiters = (declared.lookingAt() ? declared.group(1) : DELIMITERS).toCharArray();
        Matcher lineEnd = LINE_END.matcher(head);
        CsvLayout best = new CsvLayout(Header.none(headings), 0, delimiters[0]);
        int offset = 0;
        for (int line = 1; line <= Header.MAX_LINE; line++) {
            for (char delimiter : delimiters) {
                Header header =
                        asHeader(line, unwrapped(firstRecord(head.substring(offset), delimiter), delimiter), headings);
                if (header.isBetterThan(best.header)) {
                    best = new CsvLayout(header, offset, delimiter);
                }
            }
            if (best.header.isComplete() || !lineEnd.find()) {
                break;
            }
            offset = lineEnd.end();
        }
        refuseOneLine(head, best.header);
        WorkbookBudget.require(best.header.width() <= Header.MAX_COLUMNS, "A file may have at most 16,384 columns.");
        return best;
    }

    static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** A spreadsheet that expects another delimiter takes a whole line for one cell, and saves it in quotes. */
    static List<String> unwrapped(List<String> cells, char delimiter) throws IOException {
        return cells.size() == 1 && cells.get(0).indexOf(delimiter) >= 0 ? firstRecord(cells.get(0), delimiter) : cells;
    }

    private static Header asHeader(int line, List<String> cells, Headings headings) {
        SortedMap<Integer, String> texts = new TreeMap<>();
        for (int place = 0; place < Math.min(cells.size(), Header.MAX_COLUMNS); place++) {
            String text = Texts.normalized(Texts.strip(cells.get(place)));
            if (!text.isEmpty()) {
                texts.put(place, text);
            }
        }
        return new Header(line, texts, cells.size(), headings);
    }

    private static void refuseOneLine(String head, Header header) {
        if (FILE_NAME.matcher(head).matches()) {
            String name = Texts.excerpt(head);
            throw MalformedFileException.of(
                    "EMPTY_FILE",
                    "The body is only a file's name, " + name + ". With curl, use --data-binary @FILE, with the @.");
        }
        if (header.named() > 0 && !LINE_END.matcher(head).find()) {
            throw MalformedFileException.of(
                    "EMPTY_FILE",
                    "The file is one line, with no rows below the header. curl -d drops the line ends: use --data-binary @FILE.");
        }
    }

    private static List<String> firstRecord(String text, char delimiter) throws IOException {
        try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
            Iterator<CSVRecord> records = parser.iterator();
            return records.hasNext() ? records.next().toList() : List.of();
        } catch (UncheckedIOException badlyQuoted) {
            return List.of();
        }
    }

    private static String head(EncodedText text) throws IOException {
        try (Reader reader = text.open()) {
            char[] head = new char[HEAD_CHARS];
            int length = IOUtils.read(reader, head);
            String start = new String(head, 0, length);
            if (length < HEAD_CHARS && Texts.strip(start).isEmpty()) {
                throw MalformedFileException.of("EMPTY_FILE", "The file is empty.");
            }
            return start;
        }
    }
}
