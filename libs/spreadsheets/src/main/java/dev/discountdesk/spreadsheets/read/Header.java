package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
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
    private static final int MAX_SHOWN = 12;

    private record Candidate(int place, int rank) {}

    private final int line;
    private final int width;
    private final Headings known;
    /** By place, those that are not blank. */
    private final SortedMap<Integer, String> headings;
    /** For each column, the places whose headings can stand for it. The first is read, and the others are its rivals. */
    private final List<List<Candidate>> candidates = new ArrayList<>();

    private final Set<Integer> namedByCaller = new HashSet<>();
    private final Map<Integer, String> currencySigns = new HashMap<>();

    Header(int line, SortedMap<Integer, String> headings, int width, Headings known) {
        this.line = line;
        this.width = width;
        this.known = known;
        this.headings = headings;
        columns().forEach(column -> candidates.add(new ArrayList<>(1)));
        headings.forEach(this::enter);
        // Else a file without a header would lose its first row.
        if (named() > 0) {
            known.placesNamedByCaller().forEach(place -> {
                candidates.forEach(places -> places.removeIf(candidate -> candidate.place() == place));
                enter(place, Headings.byLetter(place));
            });
        }
        candidates.forEach(Header::rank);
        releaseSharedHeading();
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

    int indexOf(Column column) {
        for (int index = 0; index < columns().size(); index++) {
            if (columns().get(index).name().equals(column.name())) {
                return index;
            }
        }
        throw new IllegalArgumentException("The table was read without " + column.name());
    }

    /** The index of the first column of this kind, or -1. */
    int indexOf(Column.Kind kind) {
        for (int index = 0; index < columns().size(); index++) {
            if (columns().get(index).kind() == kind) {
                return index;
            }
        }
        return -1;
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

    /** Whether no column is read from this place, and the caller has said nothing about it. */
    boolean isUnknown(int place) {
        return !namedByCaller.contains(place)
                && IntStream.range(0, candidates.size()).noneMatch(column -> placeOf(column) == place);
    }

    /** The first of the unknown places that have a heading. */
    List<Integer> unknownHeadings() {
        return headings.keySet().stream()
                .filter(this::isUnknown)
                .limit(MAX_IGNORED)
                .toList();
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
        return missing() == 0;
    }

    boolean hasMostRequiredColumns() {
        return 2 * missing() < columns().stream().filter(Column::required).count();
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

    /** This header, if it names each required column, and none twice. */
    Header checked() {
        RowFaults faults = new RowFaults();
        for (int index = 0; index < columns().size(); index++) {
            Column column = columns().get(index);
            List<Candidate> places = candidates.get(index);
            if (places.isEmpty() && column.required()) {
                faults.add(missingColumn(column));
            } else if (places.size() > 1
                    && places.get(0).rank() == places.get(1).rank()
                    && column.kind() != Column.Kind.REMARK) {
                faults.add(new RowFault(
                        "DUPLICATE_COLUMN",
                        line,
                        column.name(),
                        "More than one heading stands for " + column.name() + ". Pass columns="
                                + Headings.byLetter(places.get(1).place()) + ":ignore, or remove one."));
            }
        }
        Stream<String> present =
                Stream.concat(headings.values().stream(), namedByCaller.stream().map(Headings::byLetter));
        known.lackingAmong(present)
                .forEach(heading -> faults.add(new RowFault(
                        "MISSING_COLUMN",
                        line,
                        null,
                        "The parameter columns names the heading " + Texts.excerpt(heading)
                                + ", which the header lacks.")));
        faults.refuseIfAny();
        return this;
    }

    RowFault missingColumn(Column column) {
        String where = named() == 0 ? "None of the first " + MAX_LINE + " lines names the" : "The header has no";
        List<String> unknown =
                unknownHeadings().stream().limit(MAX_SHOWN).map(this::label).toList();
        String advice = unknown.isEmpty()
                ? ""
                : " These headings are unknown: " + String.join(", ", unknown) + ". Pass columns="
                        + (unknown.size() == 1 ? unknown.get(0) : "HEADING") + ":" + column.name()
                        + " if one stands for it.";
        return new RowFault("MISSING_COLUMN", line, column.name(), where + " column " + column.name() + "." + advice);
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
        if (!places.isEmpty() && places.get(0).rank() == Headings.NAMED_BY_CALLER) {
            places.removeIf(candidate -> candidate.rank() != Headings.NAMED_BY_CALLER);
        }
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

    private long missing() {
        return importedColumns()
                .filter(column -> columns().get(column).required() && placeOf(column) < 0)
                .count();
    }

    private IntStream importedColumns() {
        return IntStream.range(0, columns().size())
                .filter(column -> columns().get(column).kind() != Column.Kind.REMARK);
    }
}
