package dev.discountdesk.spreadsheets.read;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Sorts the values under one heading, such as "Discount", into percents and amounts: by a column of units, or by their signs. */
final class ValueUnits {
    private static final String PERCENT_WORDS = "percent(age|ual)?([-_ ](off|discount))?|per cent|pct|%|prozent(ual)?";
    private static final String FIXED_WORDS = "fixed([-_ ]?(amount|discount|value|cart|product))?";
    /** These are units only beside a value that lacks one. Elsewhere they may be types. */
    private static final String AMOUNT_WORDS =
            "(flat[-_ ])?amount([-_ ]off)?|flat|absolute?|dollars|currency|money|betrag";

    static final Pattern WORDS =
            Pattern.compile("(?i)" + PERCENT_WORDS + "|" + FIXED_WORDS + "|" + AMOUNT_WORDS + "|\\p{Sc}");
    private static final Pattern PERCENT = Pattern.compile("(?i)" + PERCENT_WORDS);
    private static final Pattern NEVER_A_TYPE = Pattern.compile("(?i)" + PERCENT_WORDS + "|" + FIXED_WORDS);

    private final Grid grid;
    private final Header header;
    private final int percent;
    private final int amount;
    private final RowFaults faults = new RowFaults();

    private ValueUnits(Grid grid) {
        this.grid = grid;
        this.header = grid.header();
        this.percent = header.indexOf(Column.Kind.PERCENT);
        this.amount = header.indexOf(Column.Kind.AMOUNT);
    }

    static void sort(Grid grid) {
        ValueUnits units = new ValueUnits(grid);
        units.refuseUnitsAsTypes();
        if (grid.header().sharesValues()) {
            grid.rows().forEach(units::split);
        } else if (grid.header().has(Column.Kind.UNIT)) {
            grid.rows().forEach(units::compare);
        }
        units.faults.refuseIfAny();
    }

    /** Whether this cell is read as a type, and may stay one. */
    static boolean mayBeType(Header header, int place, Cell cell) {
        int type = header.indexOf(Column.Kind.TYPE);
        if (type < 0 || header.placeOf(type) != place) {
            return false;
        }
        if (header.sharesValues()) {
            return !WORDS.matcher(cell.text()).matches();
        }
        // The product's own files are written so, and a stored type may be FIXED.
        boolean isAsWeWrite = header.isSure(type)
                && header.isSure(header.indexOf(Column.Kind.PERCENT))
                && header.isSure(header.indexOf(Column.Kind.AMOUNT))
                && cell.text().equals(cell.text().toUpperCase(Locale.ROOT));
        return isAsWeWrite || !NEVER_A_TYPE.matcher(cell.text()).matches();
    }

    private void refuseUnitsAsTypes() {
        int type = header.indexOf(Column.Kind.TYPE);
        int place = type < 0 ? -1 : header.placeOf(type);
        if (place < 0) {
            return;
        }
        Set<Cell> seen = new HashSet<>();
        for (RawRow row : grid.rows()) {
            Cell cell = row.cell(type);
            if (seen.add(cell) && NEVER_A_TYPE.matcher(cell.text()).matches() && !mayBeType(header, place, cell)) {
                throw new MalformedFileException(new RowFault(
                        "AMBIGUOUS_COLUMN",
                        row.line(),
                        header.nameOf(place),
                        header.label(place) + " (" + cell.text() + ") is a unit and never a type. Pass columns="
                                + header.nameOf(place)
                                + ":unit&set=type:VALUE if the whole column says percent or fixed.",
                        "columns",
                        "set"));
            }
        }
    }

    private void split(RawRow row) {
        Cell value = row.cell(percent).isBlank() ? row.cell(amount) : row.cell(percent);
        if (value.isBlank()) {
            return;
        }
        String unit = unitOf(row);
        boolean isMoney =
                unit.isEmpty() ? isMoney(value, row) : !PERCENT.matcher(unit).matches();
        row.set(percent, isMoney ? Cell.blank() : value);
        row.set(amount, isMoney ? withSign(value, unit) : Cell.blank());
    }

    /** Where percents and amounts have their own columns, a row's unit must name the one that it uses. */
    private void compare(RawRow row) {
        String unit = unitOf(row);
        int other = PERCENT.matcher(unit).matches() ? amount : percent;
        if (!unit.isEmpty()
                && WrittenNumber.of(row.cell(other))
                        .filter(number -> !number.isZero())
                        .isPresent()) {
            String name = header.columns().get(other).name();
            RowFault fault = new RowFault(
                    "CONFLICTING_VALUE",
                    row.line(),
                    "unit",
                    "unit (" + unit + ") does not fit the row's " + name + ".");
            faults.add(
                    header.has(amount) || header.placeOf(percent) < 0
                            ? fault
                            : fault.advising(
                                    "columns",
                                    "Pass columns=" + header.nameOf(header.placeOf(percent))
                                            + ":value if that holds amounts too."));
        }
    }

    /** Empty if the row has none, or one that has been refused. */
    private String unitOf(RawRow row) {
        String unit = header.has(Column.Kind.UNIT)
                ? row.cell(header.indexOf(Column.Kind.UNIT)).text()
                : "";
        if (unit.isEmpty() || WORDS.matcher(unit).matches() || CurrencySigns.isKnown(unit)) {
            return unit;
        }
        faults.add(new RowFault(
                "INVALID_VALUE", row.line(), "unit", "unit (" + Texts.excerpt(unit) + ") must be percent or fixed."));
        return "";
    }

    private boolean isMoney(Cell cell, RawRow row) {
        WrittenNumber number = WrittenNumber.of(cell).orElse(null);
        if (number == null || number.isPercentage()) {
            return false;
        }
        if (number.units().isEmpty()
                && !number.isZero()
                && header.currencySignOf(percent).isEmpty()) {
            if (!header.has(Column.Kind.UNIT)) {
                throw new MalformedFileException(withoutUnit(cell, row.line()));
            }
            if (row.cell(header.indexOf(Column.Kind.UNIT)).isBlank()) {
                faults.add(new RowFault(
                        "REQUIRED", row.line(), "unit", "unit is required beside a value without a sign."));
            }
        }
        return true;
    }

    /** Where some column may say the unit, it would not be safe to advise one unit for all rows. */
    private RowFault withoutUnit(Cell cell, int line) {
        String values = header.nameOf(header.placeOf(percent));
        String advice = grid.unknownColumns().stream()
                .filter(column -> header.indexOf(Column.Kind.UNIT) >= 0 && column.holds(WORDS))
                .findFirst()
                .map(units -> "Pass columns=" + units.name() + ":unit if that column says which, or columns="
                        + units.name() + ":ignore if it does not.")
                .orElse("Pass columns=" + values + ":percent or columns=" + values + ":amount if all rows are alike.");
        return new RowFault(
                "AMBIGUOUS_COLUMN",
                line,
                null,
                header.label(header.placeOf(percent)) + " (" + Texts.excerpt(cell.text())
                        + ") may be a percent or an amount. " + advice,
                "columns");
    }

    /** A unit such as € or EUR counts as the amount's sign. */
    private static Cell withSign(Cell value, String unit) {
        if (unit.length() > "EUR".length() || !CurrencySigns.isKnown(unit)) {
            return value;
        }
        return value instanceof Cell.Numeric number
                ? new Cell.Numeric(number.text(), number.value(), number.label() + " " + unit, number.showsLess())
                : new Cell.Text(value.text() + " " + unit);
    }
}
