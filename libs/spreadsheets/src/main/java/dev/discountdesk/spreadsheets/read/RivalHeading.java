package dev.discountdesk.spreadsheets.read;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Watches a second heading that could stand for a column. It does no harm while its cells say nothing else. */
final class RivalHeading {
    private static final Pattern ID = Pattern.compile("[\\w.-]{1,64}");
    private static final Conventions ANY = new Conventions(Notation.UNKNOWN, Notation.UNKNOWN, Set.of());
    /** Enough to judge by, and few enough to cost no time. */
    private static final int MAX_TRIED = 1_000;

    private final Header header;
    private final int index;
    private final int place;
    private int fitting;
    private int unfitting;
    private String example = "";

    RivalHeading(Header header, int index, int place) {
        this.header = header;
        this.index = index;
        this.place = place;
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
        String first = header.label(header.placeOf(index));
        String second = header.label(place);
        return Optional.of(new RowFault(
                "AMBIGUOUS_COLUMN",
                header.line(),
                column.name(),
                "The headings " + first + " and " + second + " could each be " + column.name() + ", and " + example
                        + ". Pass columns=" + first + ":ignore or columns=" + second + ":ignore."));
    }

    private boolean fits(Cell cell) {
        return switch (header.columns().get(index).kind()) {
            case ID -> ID.matcher(cell.text()).matches();
            case DATE, END_DATE -> !Dates.guesses(cell.text(), ANY).isEmpty();
            case PERCENT, AMOUNT ->
                WrittenNumber.of(cell)
                        .filter(number ->
                                number.isPercentage() || number.units().stream().allMatch(CurrencySigns::isKnown))
                        .isPresent();
            case TEXT, CURRENCY -> true;
            case REMARK -> false;
        };
    }

    private static String shown(Cell cell) {
        return cell.isBlank() ? "a blank" : Texts.excerpt(cell.text());
    }
}
