package dev.discountdesk.spreadsheets.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Watches a second heading that could stand for a column. It does no harm while its cells say nothing else. */
final class RivalHeading {
    private static final Pattern ID = Pattern.compile("[\\w.-]{1,64}");
    private static final Conventions ANY =
            new Conventions(Notation.UNKNOWN, Notation.UNKNOWN, Set.of(), Dialect.UNKNOWN, false);
    /** Enough to judge by, and few enough to cost no time. */
    private static final int MAX_TRIED = 1_000;

    private static final int MAX_PER_COLUMN = 100;

    private final Header header;
    private final int index;
    private final int place;
    /** False for a heading that only looks like the column, and is not read unless the caller names it. */
    private final boolean isAlias;

    private int fitting;
    private int unfitting;
    private String example = "";

    private RivalHeading(Header header, int index, int place, boolean isAlias) {
        this.header = header;
        this.index = index;
        this.place = place;
        this.isAlias = isAlias;
    }

    static List<RivalHeading> of(Header header) {
        List<RivalHeading> rivals = new ArrayList<>();
        for (int column = 0; column < header.columns().size(); column++) {
            List<Integer> aliases = header.rivalsOf(column);
            int index = column;
            Stream.concat(aliases.stream(), lookalikes(header, index))
                    .distinct()
                    .limit(MAX_PER_COLUMN)
                    .forEach(place -> rivals.add(new RivalHeading(header, index, place, aliases.contains(place))));
        }
        return rivals;
    }

    /**
     * The other starts or ends in a file that may be the one meant. "Discount start" always may. "Valid since" may beside
     * a mere "Start date". "Contract start" never does.
     */
    private static Stream<Integer> lookalikes(Header header, int index) {
        Column column = header.columns().get(index);
        int read = header.placeOf(index);
        if (column.subject() == null || read < 0 || header.isNamedByCaller(read)) {
            return Stream.empty();
        }
        boolean isSure = header.isSure(index) || header.wordsOf(read).saySubjectOf(column);
        return header.headings().keySet().stream().filter(header::isUnknown).filter(place -> {
            HeadingWords words = header.wordsOf(place);
            return words.suggest(column) && (isSure ? words.saySubjectOf(column) : !words.sayOtherSubjectThan(column));
        });
    }

    void see(SourceRow row, Cell[] read) {
        Cell cell = row.at(place);
        if (fitting + unfitting == MAX_TRIED || cell.isBlank() || cell.text().equals(read[index].text())) {
            return;
        }
        if (!fits(cell)) {
            unfitting++;
        } else if (fitting++ == 0) {
            example = "row " + row.line() + " has " + shown(read[index]) + " and " + shown(cell);
        }
    }

    /** Under "Customer" beside "Customer ID" are names, though a few of them could be ids. */
    Optional<RowFault> fault() {
        Column column = header.columns().get(index);
        if (fitting == 0 || (column.kind() == Column.Kind.ID && unfitting >= fitting)) {
            return Optional.empty();
        }
        int read = header.placeOf(index);
        String instead = isAlias ? "" : header.nameOf(place) + ":" + column.name() + ",";
        return Optional.of(new RowFault(
                "AMBIGUOUS_COLUMN",
                header.line(),
                column.name(),
                "The headings " + header.label(read) + " and " + header.label(place) + " could each be " + column.name()
                        + ", and " + example
                        + ". Pass columns=" + instead + header.nameOf(read) + ":ignore to read " + header.label(place)
                        + ", or columns=" + header.nameOf(place) + ":ignore to read " + header.label(read) + ".",
                "columns"));
    }

    private boolean fits(Cell cell) {
        return switch (header.columns().get(index).kind()) {
            case ID -> ID.matcher(cell.text()).matches();
            case DATE, END_DATE -> !Dates.guesses(cell.text(), ANY).isEmpty();
            case PERCENT, AMOUNT, QUANTITY, UNIT_PRICE ->
                WrittenNumber.of(cell)
                        .filter(number ->
                                number.isPercentage() || number.units().stream().allMatch(CurrencySigns::isKnown))
                        .isPresent();
            case TEXT, KEY, TYPE, UNIT, CURRENCY -> true;
            case REMARK -> false;
        };
    }

    private static String shown(Cell cell) {
        return cell.isBlank() ? "a blank" : Texts.excerpt(cell.text());
    }
}
