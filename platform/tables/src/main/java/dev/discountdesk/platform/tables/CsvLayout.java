package dev.discountdesk.platform.tables;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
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

    /** Tries each line by itself with each delimiter, so that nothing in a title can mislead. */
    static CsvLayout find(EncodedText text, List<Column> columns) throws IOException {
        String head = head(text);
        Matcher declared = SEP_LINE.matcher(head);
        char[] delimiters = (declared.lookingAt() ? declared.group(1) : DELIMITERS).toCharArray();
        Matcher lineEnd = LINE_END.matcher(head);
        CsvLayout best = new CsvLayout(Header.none(columns), 0, delimiters[0]);
        int offset = 0;
        for (int line = 1; line <= Header.MAX_LINE; line++) {
            for (char delimiter : delimiters) {
                Header header = new Header(line, firstRecord(head.substring(offset), delimiter), columns);
                if (header.isBetterThan(best.header)) {
                    best = new CsvLayout(header, offset, delimiter);
                }
            }
            if (best.header.isComplete() || !lineEnd.find()) {
                break;
            }
            offset = lineEnd.end();
        }
        return best;
    }

    static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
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
