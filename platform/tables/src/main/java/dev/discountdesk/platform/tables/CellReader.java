package dev.discountdesk.platform.tables;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Gives a cell the meaning of its column, in the one spelling that the rest of the product reads. */
final class CellReader {
    private static final int MAX_REMEMBERED = 10_000;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NV|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|WERT|BEZUG|ZAHL)!|NAME\\?|#{3,})");
    private static final Map<String, Set<String>> CURRENCIES_BY_SIGN = Map.of(
            "€", Set.of("EUR"),
            "£", Set.of("GBP"),
            "¥", Set.of("JPY", "CNY"),
            "₹", Set.of("INR"),
            "$", Set.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN"));

    private final Notation notation;
    // Most files repeat a few dates and numbers on every row.
    private final Map<String, String> dates = new HashMap<>();
    private final Map<String, Numbers.Quantity> numbers = new HashMap<>();

    CellReader(Notation notation) {
        this.notation = notation;
    }

    /** An amount's unit must agree with the currency that its row names. */
    String read(Cell cell, Column.Kind kind, String currency) {
        if (cell instanceof Cell.Uncalculated) {
            throw new UnreadableCellException(
                    "CELL_ERROR", "is a formula without a result. Open the workbook in a spreadsheet and save it.");
        }
        if (cell.text().startsWith("#")
                && SPREADSHEET_ERROR.matcher(cell.text()).matches()) {
            throw new UnreadableCellException("CELL_ERROR", "is a spreadsheet's error, not a value.");
        }
        return switch (kind) {
            case TEXT, CURRENCY -> text(cell);
            case DATE -> date(cell);
            case PERCENT -> percent(quantity(cell));
            case AMOUNT -> amount(quantity(cell), currency.toUpperCase(Locale.ROOT));
        };
    }

    private static String text(Cell cell) {
        if (cell instanceof Cell.Numeric number
                && number.value().precision() - number.value().scale() > EXACT_DIGITS) {
            throw new UnreadableCellException(
                    "CELL_ERROR", "is a number of which a spreadsheet keeps only 15 digits. Enter it as text.");
        }
        if (cell.text().codePoints().anyMatch(Texts::isUnstorable)) {
            throw new UnreadableCellException(
                    "INVALID_CHARACTER", "must not hold a NUL character or a lone surrogate.");
        }
        return cell.text();
    }

    private String date(Cell cell) {
        if (cell instanceof Cell.Numeric) {
            throw Dates.plainNumber();
        }
        return remembered(
                dates,
                cell.text(),
                text -> Dates.read(text, notation.dateOrder()).toString());
    }

    private Numbers.Quantity quantity(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            return new Numbers.Quantity(number.value(), number.percentage() ? "%" : "");
        }
        if (cell instanceof Cell.Day) {
            throw new UnreadableCellException(
                    "INVALID_NUMBER", "is a date. Format the cell as a number, and enter it again.");
        }
        return remembered(numbers, cell.text(), text -> Numbers.read(text, notation.decimalMark()));
    }

    private static String percent(Numbers.Quantity quantity) {
        if (!quantity.unit().isEmpty() && !quantity.unit().equals("%")) {
            throw Numbers.invalid();
        }
        return quantity.value().toPlainString();
    }

    private static String amount(Numbers.Quantity quantity, String currency) {
        String unit = quantity.unit().toUpperCase(Locale.ROOT);
        if (unit.equals("%")) {
            throw new UnreadableCellException("INVALID_NUMBER", "is a percentage, not an amount of money.");
        }
        if (!unit.isEmpty()
                && !CURRENCIES_BY_SIGN.getOrDefault(unit, Set.of(unit)).contains(currency)) {
            throw new UnreadableCellException(
                    "INVALID_NUMBER", "has a unit that the row's currency does not confirm. Give the number alone.");
        }
        return quantity.value().toPlainString();
    }

    private static <T> T remembered(Map<String, T> memory, String text, Function<String, T> read) {
        if (memory.size() >= MAX_REMEMBERED) {
            memory.clear();
        }
        return memory.computeIfAbsent(text, read);
    }
}
