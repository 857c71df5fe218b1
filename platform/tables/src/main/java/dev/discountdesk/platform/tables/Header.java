package dev.discountdesk.platform.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row tried as the header: which of its cells stands for which column. */
final class Header {
    /** How far down a header is looked for. */
    static final int MAX_LINE = 100;

    private static final int MAX_IGNORED = 100;
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final int line;
    private final List<String> headings;
    private final List<Column> columns;
    /** For each column, the places of the headings that stand for it. */
    private final List<List<Integer>> places;

    Header(int line, List<String> headings, List<Column> columns) {
        this.line = line;
        this.headings = headings;
        this.columns = columns;
        List<String> keys = headings.stream().map(Header::key).toList();
        this.places = columns.stream().map(column -> placesOf(column, keys)).toList();
    }

    /** Stands in until a better one is found. */
    static Header none(List<Column> columns) {
        return new Header(1, List.of(), columns);
    }

    int line() {
        return line;
    }

    int width() {
        return headings.size();
    }

    List<Column> columns() {
        return columns;
    }

    /** The place in a row of the column with this index, or -1 if the file lacks it. */
    int placeOf(int column) {
        return places.get(column).isEmpty() ? -1 : places.get(column).get(0);
    }

    boolean isComplete() {
        return IntStream.range(0, columns.size()).noneMatch(this::isMissing);
    }

    boolean isBetterThan(Header other) {
        return isComplete() == other.isComplete() ? named() > other.named() : isComplete();
    }

    List<String> ignored() {
        return IntStream.range(0, headings.size())
                .filter(place -> places.stream().noneMatch(taken -> taken.contains(place)))
                .mapToObj(place -> Texts.excerpt(Texts.strip(headings.get(place))))
                .filter(heading -> !heading.isEmpty())
                .limit(MAX_IGNORED)
                .toList();
    }

    /** This header, if it names each required column, and none twice. */
    Header checked() {
        RowFaults faults = new RowFaults();
        for (int index = 0; index < columns.size(); index++) {
            String name = columns.get(index).name();
            if (isMissing(index)) {
                String where =
                        named() == 0 ? "None of the first " + MAX_LINE + " lines names the" : "The header has no";
                faults.add(new RowFault("MISSING_COLUMN", line, name, where + " column " + name + "."));
            } else if (places.get(index).size() > 1) {
                faults.add(new RowFault(
                        "DUPLICATE_COLUMN", line, name, "More than one heading stands for " + name + ". Keep one."));
            }
        }
        faults.refuseIfAny();
        return this;
    }

    private boolean isMissing(int column) {
        return columns.get(column).required() && places.get(column).isEmpty();
    }

    private long named() {
        return places.stream().filter(taken -> !taken.isEmpty()).count();
    }

    private static List<Integer> placesOf(Column column, List<String> keys) {
        List<Integer> byName = placesOf(List.of(column.name()), keys);
        return byName.isEmpty() ? placesOf(column.aliases(), keys) : byName;
    }

    private static List<Integer> placesOf(List<String> names, List<String> keys) {
        List<String> wanted = names.stream().map(Header::key).toList();
        return IntStream.range(0, keys.size())
                .filter(place -> wanted.contains(keys.get(place)))
                .boxed()
                .toList();
    }

    private static String key(String heading) {
        String text = Texts.narrow(heading).toLowerCase(Locale.ROOT);
        String spelled = text.contains("percent") ? text : text.replace("%", "percent");
        return NOT_A_LETTER.matcher(spelled).replaceAll("");
    }
}
