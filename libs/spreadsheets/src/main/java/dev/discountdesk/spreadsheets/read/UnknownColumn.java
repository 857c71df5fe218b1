package dev.discountdesk.spreadsheets.read;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column that stands for none that was asked for, with enough of its cells to tell what it might be. */
public final class UnknownColumn {
    private static final int LONGEST_SAMPLE = 80;

    private static final int MAX_SAMPLES = 200;
    private static final int MAX_SEEN_IF_IGNORED = 100;
    private static final int DAYS_OF_ROUNDING = 3;
    private static final Pattern LIKELY_YEAR = Pattern.compile("(19|20|21)\\d\\d|[2-9]999");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,4}");

    record Sample(Cell cell, RawRow row) {}

    private final Header header;
    private final int place;
    /** The first cells that differ from each other. */
    private final Map<String, Sample> samples = new LinkedHashMap<>();

    private final List<Headings.Claim> claims;
    private final boolean isNamedByCaller;
    private int seen;

    UnknownColumn(Header header, int place) {
        this.header = header;
        this.place = place;
        String letter = Headings.byLetter(place);
        claims = header.known()
                .claimsOf(
                        header.known().isNamedByCaller(letter)
                                ? letter
                                : header.headings().getOrDefault(place, letter));
        isNamedByCaller = header.isNamedByCaller(place);
    }

    /** What the parameter columns must call it: its heading, or else "column F". */
    public String name() {
        return header.nameOf(place);
    }

    public HeadingWords words() {
        return header.wordsOf(place);
    }

    /** Whether any of its first cells is of this form. */
    public boolean holds(Pattern form) {
        return samples.keySet().stream().anyMatch(text -> form.matcher(text).matches());
    }

    /** Whether any of the rows that it was sampled in has a negative amount. */
    public boolean isBesideNegativeAmount() {
        return samples.values().stream()
                .flatMap(sample -> Stream.of(Column.Kind.AMOUNT, Column.Kind.QUANTITY, Column.Kind.UNIT_PRICE)
                        .mapToInt(header::indexOf)
                        .filter(index -> index >= 0)
                        .mapToObj(sample.row()::cell))
                .flatMap(cell -> WrittenNumber.of(cell).stream())
                .anyMatch(number -> number.asFraction().signum() < 0);
    }

    /**
     * Asks whether it is that column.
     *
     * @param otherwise what would come of passing over it, as a clause
     */
    public RowFault mayBe(Column column, String otherwise) {
        return doubt("may be the column " + column.name() + ", without which " + otherwise + ". Pass columns=" + name()
                + ":" + column.name() + " if it is, or columns=" + name() + ":ignore if it is not.");
    }

    /** A question on this column. The predicate reads on from its heading and one of its cells. */
    public RowFault doubt(String predicate) {
        return new RowFault("AMBIGUOUS_COLUMN", header.line(), name(), shown() + " " + predicate, "columns");
    }

    /** Its heading, with the first cell that has a digit, or else the first. */
    String shown() {
        return header.label(place)
                + Stream.concat(samples.keySet().stream().filter(UnknownColumn::hasDigit), samples.keySet().stream())
                        .findFirst()
                        .map(text -> " (" + Texts.excerpt(text) + ")")
                        .orElse("");
    }

    boolean isNamedByCaller() {
        return isNamedByCaller;
    }

    /** Whether it would be read as a column of this kind, if the file had nothing better. */
    boolean standsFor(Column.Kind kind) {
        return claims.stream().anyMatch(claim -> claim.column() == header.indexOf(kind));
    }

    Collection<Sample> samples() {
        return samples.values();
    }

    /** The earliest day that its first date may mean. */
    LocalDate firstDay(Conventions conventions) {
        return dates(conventions)
                .findFirst()
                .map(sample -> Collections.min(Dates.guesses(sample.cell().text(), conventions)))
                .orElse(LocalDate.MAX);
    }

    /** Whether it holds a number that is not the length of its row's period, in days, weeks, months or years. */
    boolean holdsOtherLengthThan(Column start, Column end, Conventions conventions) {
        return samples.values().stream()
                .filter(sample -> WHOLE_NUMBER.matcher(sample.cell().text()).matches())
                .anyMatch(sample -> {
                    int length = Integer.parseInt(sample.cell().text());
                    List<LocalDate> ends = daysOf(sample, end, conventions);
                    return length > 0
                            && daysOf(sample, start, conventions).stream()
                                    .flatMap(day -> Stream.of(
                                            day.plusDays(length),
                                            day.plusWeeks(length),
                                            day.plusMonths(length),
                                            day.plusYears(length)))
                                    .noneMatch(day -> ends.stream()
                                            .anyMatch(last ->
                                                    Math.abs(ChronoUnit.DAYS.between(day, last)) <= DAYS_OF_ROUNDING));
                });
    }

    /** Whether most of its cells that have digits look like dates. */
    boolean holdsDates(Conventions conventions) {
        return isMost(
                dates(conventions).count(),
                samples.keySet().stream().filter(UnknownColumn::hasDigit).count());
    }

    /** Whether it holds dates, most of which are not before those of that column, and some of which are later. */
    boolean holdsDatesAfter(Column start, Conventions conventions) {
        List<Integer> comparisons = dates(conventions)
                .flatMap(sample -> compare(sample, start, conventions).stream())
                .toList();
        return comparisons.stream().anyMatch(comparison -> comparison > 0)
                && isMost(
                        comparisons.stream()
                                .filter(comparison -> comparison >= 0)
                                .count(),
                        comparisons.size())
                && holdsDates(conventions);
    }

    boolean hasSeenEnough() {
        return samples.size() == MAX_SAMPLES || (isNamedByCaller && claims.isEmpty() && seen >= MAX_SEEN_IF_IGNORED);
    }

    /** Returns whether it has kept the cell. */
    boolean see(Cell cell, RawRow row) {
        seen++;
        return cell.text().length() <= LONGEST_SAMPLE
                && samples.putIfAbsent(cell.text(), new Sample(cell, row)) == null;
    }

    /** A decimal such as 12.2035 is spelled like a month, but a workbook knows that it is a number. 2.0000 is of no likely year. */
    private Stream<Sample> dates(Conventions conventions) {
        return samples.values().stream()
                .filter(sample -> !(sample.cell() instanceof Cell.Numeric number
                        && number.value().scale() > 0))
                .filter(sample -> Dates.guesses(sample.cell().text(), conventions).stream()
                        .anyMatch(day -> LIKELY_YEAR
                                .matcher(Integer.toString(day.getYear()))
                                .matches()));
    }

    /** Where either cell has two readings, by those that put the sample latest. */
    private Optional<Integer> compare(Sample sample, Column start, Conventions conventions) {
        LocalDate day = Collections.max(Dates.guesses(sample.cell().text(), conventions));
        return daysOf(sample, start, conventions).stream()
                .min(Comparator.naturalOrder())
                .map(day::compareTo);
    }

    private List<LocalDate> daysOf(Sample sample, Column column, Conventions conventions) {
        return Dates.guesses(sample.row().cell(header.indexOf(column)).text(), conventions);
    }

    private static boolean isMost(long some, long all) {
        return some > 0 && 2 * some >= all;
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
