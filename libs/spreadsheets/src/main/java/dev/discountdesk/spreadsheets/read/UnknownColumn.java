package dev.discountdesk.spreadsheets.read;

import java.time.LocalDate;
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

    private record Sample(Cell cell, RawRow row) {}

    private final Header header;
    private final int place;
    /** The first cells that differ from each other. */
    private final Map<String, Sample> samples = new LinkedHashMap<>();

    UnknownColumn(Header header, int place) {
        this.header = header;
        this.place = place;
    }

    /** Its heading, or "column F" if it has none. */
    public String label() {
        return header.label(place);
    }

    /** Whether any of its first cells is of this form. */
    public boolean holds(Pattern form) {
        return samples.keySet().stream().anyMatch(text -> form.matcher(text).matches());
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

    /** The first cell with a digit, or else the first. */
    String example() {
        return Stream.concat(samples.keySet().stream().filter(UnknownColumn::hasDigit), samples.keySet().stream())
                .findFirst()
                .map(Texts::excerpt)
                .orElse("");
    }

    int sampled() {
        return samples.size();
    }

    /** Returns whether it has kept the cell. */
    boolean see(Cell cell, RawRow row) {
        return cell.text().length() <= LONGEST_SAMPLE
                && samples.putIfAbsent(cell.text(), new Sample(cell, row)) == null;
    }

    /** A decimal such as 12.2035 is spelled like a month, but a workbook knows that it is a number. */
    private Stream<Sample> dates(Conventions conventions) {
        return samples.values().stream()
                .filter(sample -> !(sample.cell() instanceof Cell.Numeric number
                        && number.value().scale() > 0))
                .filter(sample ->
                        !Dates.guesses(sample.cell().text(), conventions).isEmpty());
    }

    /** Where either cell has two readings, by those that put the sample latest. */
    private Optional<Integer> compare(Sample sample, Column start, Conventions conventions) {
        LocalDate day = Collections.max(Dates.guesses(sample.cell().text(), conventions));
        return Dates.guesses(sample.row().cells().get(header.indexOf(start)).text(), conventions).stream()
                .min(Comparator.naturalOrder())
                .map(day::compareTo);
    }

    private static boolean isMost(long some, long all) {
        return some > 0 && 2 * some >= all;
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
