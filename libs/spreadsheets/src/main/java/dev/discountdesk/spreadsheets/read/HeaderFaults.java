package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what a header lacks or has twice, and how the caller can mend that. */
final class HeaderFaults {
    private static final int MAX_LISTED = 100;

    private HeaderFaults() {}

    static void refuseAny(Header header) {
        RowFaults faults = new RowFaults();
        header.missing()
                .forEach(index -> faults.add(missing(header, header.columns().get(index))));
        for (int index = 0; index < header.columns().size(); index++) {
            Column column = header.columns().get(index);
            if (header.isDoubled(index) && column.kind() != Column.Kind.REMARK) {
                faults.add(new RowFault(
                        "DUPLICATE_COLUMN",
                        header.line(),
                        column.name(),
                        "More than one heading stands for " + column.name() + ". Pass columns="
                                + Headings.byLetter(header.placeOf(index)) + ":ignore or columns="
                                + Headings.byLetter(header.rivalsOf(index).get(0)) + ":ignore, or remove one.",
                        "columns"));
            }
        }
        Stream<String> byLetter = header.named() == 0
                ? Stream.empty()
                : header.known().placesNamedByCaller().mapToObj(Headings::byLetter);
        header.known()
                .lackingAmong(Stream.concat(header.headings().values().stream(), byLetter))
                .forEach(heading -> faults.add(new RowFault(
                        "MISSING_COLUMN",
                        header.line(),
                        null,
                        "The parameter columns names the heading " + Texts.excerpt(heading)
                                + ", which the header lacks.",
                        "columns")));
        faults.refuseIfAny();
    }

    static RowFault missing(Header header, Column column) {
        String where =
                header.named() == 0 ? "None of the first " + Header.MAX_LINE + " lines names the" : "The header has no";
        List<Integer> unknown = unknown(header, column);
        RowFault fault = new RowFault(
                "MISSING_COLUMN",
                header.line(),
                column.name(),
                where + " column " + column.name() + "." + onUnits(header, column) + listed(header, unknown));
        if (!unknown.isEmpty()) {
            boolean isOnly =
                    unknown.size() == 1 && !header.wordsOf(unknown.get(0)).contradict(column);
            String heading = isOnly ? header.nameOf(unknown.get(0)) : "HEADING";
            fault = fault.advising(
                    "columns",
                    "Pass columns=" + heading + ":" + column.name() + " if one stands for it"
                            + orElse(header, column, heading) + ".");
        }
        return header.named() == 0 || column.kind() == Column.Kind.KEY
                ? fault
                : fault.advising("set", "Pass set=" + column.name() + ":VALUE if it is the same in every row.");
    }

    /** The places of the unknown headings, those that suggest the column first. */
    private static List<Integer> unknown(Header header, Column column) {
        Map<Boolean, List<Integer>> suggesting = header.headings().keySet().stream()
                .filter(header::isUnknown)
                .collect(
                        Collectors.partitioningBy(place -> header.wordsOf(place).suggest(column)));
        return Stream.of(true, false)
                .flatMap(key -> requireNonNull(suggesting.get(key)).stream())
                .toList();
    }

    private static String listed(Header header, List<Integer> unknown) {
        String rest = unknown.size() > MAX_LISTED ? " and " + (unknown.size() - MAX_LISTED) + " more." : ".";
        return unknown.isEmpty()
                ? ""
                : unknown.stream()
                        .limit(MAX_LISTED)
                        .map(header::label)
                        .collect(Collectors.joining(", ", " These headings are unknown: ", rest));
    }

    private static String onUnits(Header header, Column column) {
        int units = column.kind() == Column.Kind.TYPE && header.has(Column.Kind.UNIT)
                ? header.placeOf(header.indexOf(Column.Kind.UNIT))
                : -1;
        return units < 0 ? "" : " " + header.label(units) + " says percent or fixed, which is a unit and never a type.";
    }

    /** What else a column of numbers may be. */
    private static String orElse(Header header, Column column, String heading) {
        if (column.kind() == Column.Kind.AMOUNT && header.has(Column.Kind.QUANTITY)) {
            return ", or columns=" + heading + ":unit price if that is the price of one";
        }
        return column.holdsNumbers() && header.indexOf(Column.Kind.UNIT) >= 0
                ? ", or columns=" + heading + ":" + Headings.VALUE + " if that holds both percents and amounts"
                : "";
    }
}
