package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row tried as the header: which of its cells stands for which column. */
final class Header {
    /** How far down a header is looked for. */
    static final int MAX_LINE = 100;

    static final int MAX_COLUMNS = 16_384;

    private static final int MAX_IGNORED = 100;
    /** In the parameter columns, a comma after a colon begins the next heading. */
    private static final Pattern CANNOT_BE_NAMED = Pattern.compile(":.*,");

    private record Candidate(int place, int rank) {}

    private final int line;
    private final int width;
    private final Headings known;
    /** By place, those that are not blank. */
    private final SortedMap<Integer, String> headings;
    /** For each column, the places whose headings can stand for it. The first is read, and the others are its rivals. */
    private final List<List<Candidate>> candidates = new ArrayList<>();

    private final Map<Column.Kind, Integer> indexesByKind = new EnumMap<>(Column.Kind.class);
    private final Set<Integer> namedByCaller = new HashSet<>();
    private final Map<Integer, String> currencySigns = new HashMap<>();

    Header(int line, SortedMap<Integer, String> headings, int width, Headings known) {
        this.line = line;
        this.width = width;
        this.known = known;
        this.headings = headings;
        for (int index = 0; index < columns().size(); index++) {
            indexesByKind.putIfAbsent(columns().get(index).kind(), index);
            candidates.add(new ArrayList<>(1));
        }
        headings.forEach(this::enter);
        // Else a file without a header would lose its first row.
        if (named() > 0) {
            known.placesNamedByCaller().forEach(place -> {
                release(place);
                enter(place, Headings.byLetter(place));
            });
        }
        candidates.forEach(Header::rank);
        releaseSharedHeading();
        shareAmountWithPercent();
        if (has(Column.Kind.AMOUNT)) {
            Stream.of(Column.Kind.QUANTITY, Column.Kind.UNIT_PRICE)
                    .filter(this::has)
                    .forEach(kind -> candidates.get(indexOf(kind)).clear());
        }
    }

    /** Stands in until a better one is found. */
    static Header none(Headings known) {
        return new Header(1, new TreeMap<>(), 0, known);
    }

    int line() {
        return line;
    }

    int width() {
        return width;
    }

    List<Column> columns() {
        return known.columns();
    }

    Headings known() {
        return known;
    }

    /** By place, those that are not blank. */
    SortedMap<Integer, String> headings() {
        return headings;
    }

    int indexOf(Column column) {
        return known.indexOf(column);
    }

    /** The index of the first column of this kind, or -1. */
    int indexOf(Column.Kind kind) {
        return indexesByKind.getOrDefault(kind, -1);
    }

    /** Whether the file or the caller gives this column. */
    boolean has(int column) {
        return placeOf(column) >= 0 || known.set().containsKey(column);
    }

    boolean has(Column.Kind kind) {
        return indexOf(kind) >= 0 && has(indexOf(kind));
    }

    /** Whether each amount is the product of a quantity and a unit price. */
    boolean multiplies() {
        return has(Column.Kind.UNIT_PRICE) && !has(Column.Kind.AMOUNT);
    }

    boolean isRequired(int column) {
        return switch (columns().get(column).kind()) {
            case QUANTITY, UNIT_PRICE -> multiplies();
            case AMOUNT -> columns().get(column).required() && !multiplies();
            default -> columns().get(column).required();
        };
    }

    /** Whether percents and amounts stand under one heading. */
    boolean sharesValues() {
        int percent = indexOf(Column.Kind.PERCENT);
        int amount = indexOf(Column.Kind.AMOUNT);
        return percent >= 0 && amount >= 0 && placeOf(percent) >= 0 && placeOf(percent) == placeOf(amount);
    }

    /** Whether the column stands under its own name or the caller's word, rather than under an alias. */
    boolean isSure(int column) {
        return placeOf(column) >= 0 && candidates.get(column).get(0).rank() <= 0;
    }

    /** Whether two headings have the same right to this column. */
    boolean isDoubled(int column) {
        List<Candidate> places = candidates.get(column);
        return places.size() > 1 && places.get(0).rank() == places.get(1).rank();
    }

    /** Gives a place to the column that its cells have shown it to be. */
    void adopt(int place, int column) {
        release(place);
        candidates.get(column).add(new Candidate(place, 0));
        shareAmountWithPercent();
    }

    /** The place in a row of the column with this index, or -1 if the file lacks it. */
    int placeOf(int column) {
        return candidates.get(column).isEmpty()
                ? -1
                : candidates.get(column).get(0).place();
    }

    /** The other places whose headings could stand for this column. */
    List<Integer> rivalsOf(int column) {
        return candidates.get(column).stream().skip(1).map(Candidate::place).toList();
    }

    /** What a person calls this place, for a message. */
    String label(int place) {
        String heading = headings.get(place);
        return heading == null ? Headings.byLetter(place) : Texts.excerpt(heading);
    }

    HeadingWords wordsOf(int place) {
        return new HeadingWords(headings.getOrDefault(place, ""));
    }

    /** What the parameter columns must call this place. */
    String nameOf(int place) {
        String label = label(place);
        return label.equals(headings.get(place))
                        && !CANNOT_BE_NAMED.matcher(label).find()
                ? label
                : Headings.byLetter(place);
    }

    /** Null if the file lacks the column, or has no heading for it. */
    @Nullable
    String headingOf(int column) {
        return headings.get(placeOf(column));
    }

    /** The currency that the column's heading names, or empty. */
    String currencySignOf(int column) {
        return currencySigns.computeIfAbsent(
                column, any -> Headings.currencySignIn(requireNonNullElse(headingOf(column), "")));
    }

    boolean isRead(int place) {
        return IntStream.range(0, candidates.size()).anyMatch(column -> placeOf(column) == place);
    }

    boolean isNamedByCaller(int place) {
        return namedByCaller.contains(place);
    }

    /** Whether no column is read from this place, and the caller has said nothing about it. */
    boolean isUnknown(int place) {
        return !namedByCaller.contains(place) && !isRead(place);
    }

    List<String> ignored() {
        Set<Integer> read = importedColumns().map(this::placeOf).boxed().collect(Collectors.toSet());
        return headings.keySet().stream()
                .filter(place -> !read.contains(place))
                .limit(MAX_IGNORED)
                .map(this::label)
                .toList();
    }

    boolean isComplete() {
        return missing().findAny().isEmpty() && named() > 0;
    }

    boolean hasMostRequiredColumns() {
        return named() > 0
                && 2 * missing().count()
                        < columns().stream().filter(Column::required).count();
    }

    long named() {
        return importedColumns().filter(column -> placeOf(column) >= 0).count();
    }

    boolean isBetterThan(Header other) {
        if (isComplete() != other.isComplete()) {
            return isComplete();
        }
        // Of rows that name no column, the widest is shown to the caller.
        return named() + other.named() == 0 ? headings.size() > other.headings.size() : named() > other.named();
    }

    /** The indexes of the required columns that neither the file nor the caller gives. */
    IntStream missing() {
        return importedColumns().filter(column -> isRequired(column) && !has(column));
    }

    private void release(int place) {
        candidates.forEach(places -> places.removeIf(candidate -> candidate.place() == place));
    }

    private void enter(int place, String heading) {
        known.claimsOf(heading)
                .forEach(claim -> candidates.get(claim.column()).add(new Candidate(place, claim.rank())));
        if (known.isNamedByCaller(heading)) {
            namedByCaller.add(place);
        }
    }

    /** Surest first. What the caller names has no rivals. */
    private static void rank(List<Candidate> places) {
        places.sort(Comparator.comparingInt(Candidate::rank));
        int best = places.isEmpty() ? 0 : places.get(0).rank();
        places.removeIf(other ->
                other.rank() > best && (best == Headings.NAMED_BY_CALLER || other.rank() >= Headings.FALLBACK));
    }

    /** A heading such as "Discount" stands for percent and amount only while neither has a heading of its own. */
    private void releaseSharedHeading() {
        int percent = indexOf(Column.Kind.PERCENT);
        int amount = indexOf(Column.Kind.AMOUNT);
        if (percent < 0 || amount < 0 || placeOf(percent) == placeOf(amount)) {
            return;
        }
        for (int column : List.of(percent, amount)) {
            String heading = headingOf(column);
            if (heading != null
                    && !namedByCaller.contains(placeOf(column))
                    && known.claimsOf(heading).size() > 1) {
                candidates.get(column).remove(0);
            }
        }
    }

    /** Beside a column of units, "Amount" heads the percents too. */
    private void shareAmountWithPercent() {
        if (has(Column.Kind.UNIT) && !has(Column.Kind.PERCENT)) {
            candidates.get(indexOf(Column.Kind.AMOUNT)).stream()
                    .findFirst()
                    .ifPresent(candidates.get(indexOf(Column.Kind.PERCENT))::add);
        }
    }

    private IntStream importedColumns() {
        return IntStream.range(0, columns().size())
                .filter(column -> columns().get(column).kind() != Column.Kind.REMARK);
    }
}
