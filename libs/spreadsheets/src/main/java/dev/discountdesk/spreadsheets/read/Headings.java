package dev.discountdesk.spreadsheets.read;

import dev.discountdesk.spreadsheets.write.WorkbookWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says which column a heading stands for: by the caller's word, by the column's name, or by an alias. */
final class Headings {
    /** The rank of a heading that the caller has named. A column's own name comes next, and then its aliases. */
    static final int NAMED_BY_CALLER = -1;

    private static final String IGNORE = "ignore";
    private static final int WITH_CURRENCY = 1_000;
    private static final int MAX_LENGTH = 200;
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern CURRENCY_LAST =
            Pattern.compile("(.+?)[\\s_(\\[]+(?:in\\s+)?([^\\s_()\\[\\]]{1,4})[)\\]]?\\*?");

    /** That a heading can stand for the column with this index. The lower its rank, the surer that is. */
    record Claim(int column, int rank) {}

    private final List<Column> columns;
    private final Map<String, List<Claim>> claimsByKey = new HashMap<>();
    /** What the caller said of a heading. It has no claim if it is to be ignored. */
    private final Map<String, List<Claim>> callersByKey = new HashMap<>();

    private final Map<String, String> neededByKey = new LinkedHashMap<>();

    Headings(List<Column> columns, Map<String, String> callers) {
        this.columns = columns;
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            add(column.name(), new Claim(index, 0));
            for (int alias = 0; alias < column.aliases().size(); alias++) {
                add(column.aliases().get(alias), new Claim(index, alias + 1));
            }
        }
        callers.forEach((heading, name) -> {
            boolean ignored = key(name).equals(IGNORE);
            callersByKey.put(
                    key(heading), ignored ? List.of() : List.of(new Claim(columnNamed(name), NAMED_BY_CALLER)));
            if (!ignored) {
                neededByKey.put(key(heading), heading);
            }
        });
    }

    List<Column> columns() {
        return columns;
    }

    /** Empty if the heading is unknown, or is to be ignored. */
    List<Claim> claimsOf(String heading) {
        String key = key(heading);
        List<Claim> claims = callersByKey.getOrDefault(key, claimsByKey.get(key));
        return claims == null ? claimsWithCurrency(heading) : claims;
    }

    boolean isNamedByCaller(String heading) {
        return !callersByKey.isEmpty() && callersByKey.containsKey(key(heading));
    }

    /** The places that the caller has named by their letters, as in "column F". */
    IntStream placesNamedByCaller() {
        return callersByKey.keySet().stream()
                .filter(key -> key.matches("column[a-z]{1,2}"))
                .mapToInt(key ->
                        SheetReader.place(key.substring("column".length()).toUpperCase(Locale.ROOT)));
    }

    /** The headings to which the caller has given a column, and that are not among these. */
    List<String> lackingAmong(Stream<String> headings) {
        Map<String, String> lacking = new LinkedHashMap<>(neededByKey);
        headings.map(Headings::key).forEach(lacking::remove);
        return List.copyOf(lacking.values());
    }

    /** What to call a place that has no heading, or not one of its own. */
    static String byLetter(int place) {
        return "column " + WorkbookWriter.columnLetters(place);
    }

    /** The currency that a heading such as "Amount (EUR)" names, or empty. */
    static String currencySignIn(String heading) {
        Matcher parts = CURRENCY_LAST.matcher(heading.length() > MAX_LENGTH ? "" : heading);
        return parts.matches() && CurrencySigns.isKnown(parts.group(2)) ? parts.group(2) : "";
    }

    private List<Claim> claimsWithCurrency(String heading) {
        Matcher parts = CURRENCY_LAST.matcher(heading.length() > MAX_LENGTH ? "" : heading);
        if (!parts.matches()) {
            return List.of();
        }
        return claimsByKey.getOrDefault(key(parts.group(1)), List.of()).stream()
                .filter(claim -> columns.get(claim.column()).kind() == Column.Kind.AMOUNT
                        && CurrencySigns.isKnown(parts.group(2)))
                .map(claim -> new Claim(claim.column(), claim.rank() + WITH_CURRENCY))
                .toList();
    }

    private int columnNamed(String name) {
        List<Claim> claims = claimsByKey.getOrDefault(key(name), List.of());
        if (claims.size() != 1) {
            String names = columns.stream()
                    .filter(column -> column.kind() != Column.Kind.REMARK)
                    .map(Column::name)
                    .collect(Collectors.joining(", "));
            throw MalformedFileException.of(
                    "INVALID_VALUE",
                    "The parameter columns names " + Texts.excerpt(name) + ", which is not ignore or one of " + names
                            + ".");
        }
        return claims.get(0).column();
    }

    private void add(String heading, Claim claim) {
        claimsByKey.computeIfAbsent(key(heading), any -> new ArrayList<>()).add(claim);
    }

    /** Without case, spaces and marks, unless marks are all that it has. */
    private static String key(String heading) {
        String text = Texts.narrow(heading.length() > MAX_LENGTH ? heading.substring(0, MAX_LENGTH) : heading)
                .toLowerCase(Locale.ROOT);
        String spelled = text.contains("percent") ? text : text.replace("%", "percent");
        String letters = NOT_A_LETTER.matcher(spelled).replaceAll("");
        return letters.isEmpty() ? text.strip() : letters;
    }
}
