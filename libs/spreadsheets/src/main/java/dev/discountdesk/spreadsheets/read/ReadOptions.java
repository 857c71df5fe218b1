package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        HiddenRows hiddenRows,
        Dialect dialect) {
    public static final ReadOptions NONE = of(Notation.UNKNOWN);

    /** A heading may hold commas and colons, since no column's name does. */
    private static final Pattern MAPPING = Pattern.compile("\\G(.*?):([^:,]++)(?:,|\\z)", Pattern.DOTALL);
    /** A value may hold commas and colons, as 12,5 and 09:00 do. */
    private static final Pattern NEXT_VALUE = Pattern.compile(",(?=[\\p{L}_ ]{1,40}:)");

    /** Where the options come from, such as a request's query. */
    public interface Source {
        /** Null if the option is absent. The parser throws an {@link InvalidOptionException}. */
        <T> @Nullable T get(String name, Function<String, T> parser);
    }

    public static ReadOptions of(Notation notation) {
        return new ReadOptions(notation, Map.of(), null, null, HiddenRows.IMPORT, Dialect.UNKNOWN);
    }

    public static ReadOptions from(Source source) {
        return new ReadOptions(
                new Notation(
                        source.get("dateOrder", oneOf(DateOrder.values())),
                        source.get("decimalMark", oneOf(DecimalMark.values()))),
                requireNonNullElse(source.get("columns", ReadOptions::columns), Map.of()),
                source.get("encoding", ReadOptions::encoding),
                source.get("sheet", Function.identity()),
                requireNonNullElse(source.get("hiddenRows", oneOf(HiddenRows.values())), HiddenRows.IMPORT),
                new Dialect(
                        source.get("amountUnit", oneOf(Dialect.AmountUnit.values())),
                        source.get("ends", oneOf(Dialect.Ends.values())),
                        source.get("times", oneOf(Dialect.Times.values())),
                        requireNonNullElse(source.get("set", ReadOptions::values), Map.of()),
                        requireNonNullElse(source.get("fillDown", ReadOptions::names), List.of())));
    }

    /** From the options' names and texts. */
    public static ReadOptions from(Map<String, String> texts) {
        return from(new Source() {
            @Override
            public <T> @Nullable T get(String name, Function<String, T> parser) {
                String text = texts.get(name);
                return text == null ? null : parser.apply(text);
            }
        });
    }

    /** Falls back on the charset of a content type, unless that names no encoding, as "binary" does. */
    public ReadOptions orCharset(String name) {
        return encoding != null
                ? this
                : new ReadOptions(notation, columns, Encodings.named(name).orElse(null), sheet, hiddenRows, dialect);
    }

    /** Reads {@code Expiry date:to,Notes:ignore}. */
    private static Map<String, String> columns(String text) {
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

    /** Reads {@code currency:EUR,type:LOYALTY}. */
    private static Map<String, String> values(String text) {
        Map<String, String> values = new TreeMap<>();
        for (String pair : NEXT_VALUE.split(text, -1)) {
            String[] parts = pair.split(":", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw new InvalidOptionException("INVALID_FORMAT", "must be written like currency:EUR,type:LOYALTY.");
            }
            if (values.put(parts[0].strip(), parts[1].strip()) != null) {
                throw new InvalidOptionException("INVALID_VALUE", "must name each column once.");
            }
        }
        return values;
    }

    private static List<String> names(String text) {
        return Stream.of(text.split(",", -1)).map(String::strip).toList();
    }

    private static Charset encoding(String name) {
        return Encodings.named(name)
                .orElseThrow(() -> new InvalidOptionException(
                        "INVALID_VALUE", "must name an encoding, such as UTF-8, windows-1250 or Shift_JIS."));
    }

    private static <E extends Enum<E>> Function<String, E> oneOf(E[] constants) {
        return text -> Stream.of(constants)
                .filter(constant -> constant.name().equalsIgnoreCase(text))
                .findAny()
                .orElseThrow(() -> new InvalidOptionException(
                        "INVALID_VALUE",
                        Stream.of(constants)
                                .map(Enum::name)
                                .collect(Collectors.joining(", ", "must be one of ", "."))));
    }
}
