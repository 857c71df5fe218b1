package dev.discountdesk.spreadsheets.read;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a caller says about how to read a file.
 *
 * @param columns for a heading, the name of its column or {@code ignore}
 */
public record ReadOptions(
        Notation notation,
        Map<String, String> columns,
        @Nullable Charset encoding,
        @Nullable String sheet,
        HiddenRows hiddenRows) {
    public static final ReadOptions NONE = new ReadOptions(Notation.UNKNOWN, Map.of(), null, null, HiddenRows.IMPORT);

    /** A heading may hold commas and colons, since no column's name does. */
    private static final Pattern MAPPING = Pattern.compile("\\G(.*?):([^:,]++)(?:,|\\z)", Pattern.DOTALL);

    public static ReadOptions of(Notation notation) {
        return new ReadOptions(notation, Map.of(), null, null, HiddenRows.IMPORT);
    }

    /** Reads {@code Expiry date:to,Notes:ignore}. */
    public static Map<String, String> parseColumns(String text) {
        Map<String, String> columns = new TreeMap<>();
        Matcher mapping = MAPPING.matcher(text);
        int end = 0;
        while (mapping.find()) {
            if (columns.put(mapping.group(1).strip(), mapping.group(2).strip()) != null) {
                throw new InvalidOptionException("INVALID_VALUE", "must name each heading once.");
            }
            end = mapping.end();
        }
        if (end < text.length()) {
            throw new InvalidOptionException("INVALID_FORMAT", "must be written like Expiry date:to,Notes:ignore.");
        }
        return columns;
    }

    public static Charset parseEncoding(String name) {
        return Encodings.named(name)
                .orElseThrow(() -> new InvalidOptionException(
                        "INVALID_VALUE", "must name an encoding, such as UTF-8, windows-1250 or Shift_JIS."));
    }

    /** Falls back on the charset of a content type, unless that names no encoding, as "binary" does. */
    public ReadOptions orCharset(String name) {
        return encoding != null
                ? this
                : new ReadOptions(notation, columns, Encodings.named(name).orElse(null), sheet, hiddenRows);
    }
}
