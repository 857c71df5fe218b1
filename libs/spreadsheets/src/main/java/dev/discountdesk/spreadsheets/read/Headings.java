package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.spreadsheets.write.WorkbookWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says which column a heading stands for: by the caller's word, by the column's name, or by an alias. */
final class Headings {
    /** The rank of a heading that the caller has named. A column's own name comes next, and then its aliases. */
    static final int NAMED_BY_CALLER = -1;

    /** From this rank on, a heading counts only where no surer one stands. */
    static final int FALLBACK = 10_000;
    /** What the caller names a column of percents and amounts. */
    static final String VALUE = "value";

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
    /** The columns that a heading stands for if its cells agree. */
    private final Map<String, Integer> offersByKey = new HashMap<>();
    /** What the caller said of a heading. It has no claim if it is to be ignored. */
    private final Map<String, List<Claim>> callersByKey = new HashMap<>();

    private final Map<String, String> neededByKey = new LinkedHashMap<>();
    private final Map<String, Integer> indexesByName = new HashMap<>();
    private final Map<Integer, Cell> set = new TreeMap<>();
    private final BitSet filledDown = new BitSet();

    Headings(List<Column> columns, ReadOptions options) {
        this.columns = columns;
        for (int index = 0; index < columns.size(); index++) {
            learn(columns.get(index), index);
        }
        options.columns().forEach((heading, name) -> {
            boolean ignored = key(name).equals(IGNORE);
            callersByKey.put(key(heading), ignored ? List.of() : claimsNamed(name));
            if (!ignored) {
                neededByKey.put(key(heading), heading);
            }
        });
        options.dialect().set().forEach((name, value) -> set.put(columnNamed("set", name), Cell.typed(value)));
        options.dialect().fillDown().forEach(name -> filledDown.set(columnNamed("fillDown", name)));
    }

    List<Column> columns() {
        return columns;
    }

    int indexOf(Column column) {
        return requireNonNull(indexesByName.get(column.name()), "The table was read without that column");
    }

    /** By the index of its column, each cell that the caller gives for every row. */
    Map<Integer, Cell> set() {
        return set;
    }

    boolean isFilledDown(int column) {
        return filledDown.get(column);
    }

    /** Empty if the heading is unknown, or is to be ignored. */
    List<Claim> claimsOf(String heading) {
        String key = key(heading);
        List<Claim> claims = callersByKey.getOrDefault(key, claimsByKey.get(key));
        return claims == null ? claimsWithUnit(heading) : claims;
    }

    /** The index of the column that this heading stands for if its cells agree. */
    Optional<Integer> offerOf(String heading) {
        return isNamedByCaller(heading) ? Optional.empty() : Optional.ofNullable(offersByKey.get(key(heading)));
    }

    boolean isNamedByCaller(String heading) {
        return !callersByKey.isEmpty() && callersByKey.containsKey(key(heading));
    }

    /** The places that the caller has named by their letters, as in "column F". */
    IntStream placesNamedByCaller() {
        return callersByKey.keySet().stream()
                .filter(key -> key.matches("column[a-z]{1,3}"))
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

    /** For a heading such as "Amount (EUR)" or "amount_in_cents". */
    private List<Claim> claimsWithUnit(String heading) {
        HeadingWords words = new HeadingWords(heading);
        boolean isMinor = words.sayMinorUnit();
        String rest = isMinor ? words.withoutMinorUnit() : heading;
        Matcher parts = CURRENCY_LAST.matcher(rest.length() > MAX_LENGTH ? "" : rest);
        List<Claim> claims = isMinor ? claimsByKey.get(key(rest)) : null;
        if (claims == null
                && parts.matches()
                && claimsByKey.containsKey(key(parts.group(1)))
                && CurrencySigns.isKnown(parts.group(2))) {
            claims = claimsByKey.get(key(parts.group(1)));
        }
        return requireNonNullElse(claims, List.<Claim>of()).stream()
                .filter(claim -> columns.get(claim.column()).holdsMoney() && claim.rank() < FALLBACK)
                .map(claim -> new Claim(claim.column(), claim.rank() + (isMinor ? 2 * FALLBACK : WITH_CURRENCY)))
                .toList();
    }

    private void learn(Column column, int index) {
        indexesByName.put(column.name(), index);
        if (column.words() != null) {
            Stream.concat(Stream.of(column.name()), column.aliases().stream())
                    .forEach(heading -> offersByKey.put(key(heading), index));
            return;
        }
        add(column.name(), new Claim(index, 0));
        for (int alias = 0; alias < column.aliases().size(); alias++) {
            add(column.aliases().get(alias), new Claim(index, alias + 1));
        }
        for (int alias = 0; alias < column.fallbacks().size(); alias++) {
            add(column.fallbacks().get(alias), new Claim(index, FALLBACK + alias));
        }
    }

    private List<Claim> claimsNamed(String name) {
        List<Claim> ofValue = key(name).equals(VALUE) ? claimsByKey.get(VALUE) : null;
        Stream<Integer> named = ofValue == null
                ? Stream.of(columnNamed("columns", name))
                : ofValue.stream().map(Claim::column);
        return named.map(column -> new Claim(column, NAMED_BY_CALLER)).toList();
    }

    private int columnNamed(String parameter, String name) {
        Integer exact = indexesByName.get(name.toLowerCase(Locale.ROOT));
        if (exact != null) {
            return exact;
        }
        List<Claim> claims = claimsByKey.getOrDefault(key(name), List.of());
        if (claims.size() != 1) {
            String names = columns.stream()
                    .filter(column -> column.kind() != Column.Kind.REMARK)
                    .map(Column::name)
                    .collect(Collectors.joining(", "));
            throw MalformedFileException.of(
                    "INVALID_VALUE",
                    "The parameter " + parameter + " names " + Texts.excerpt(name) + ", which is not "
                            + (parameter.equals("columns") ? "ignore or " : "") + "one of " + names + ".",
                    parameter);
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
