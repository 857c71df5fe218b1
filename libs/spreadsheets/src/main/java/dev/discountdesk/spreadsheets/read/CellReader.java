package dev.discountdesk.spreadsheets.read;

import java.util.Currency;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Gives a cell the meaning of its column, in the one spelling that the rest of the product reads. */
final class CellReader {
    private static final int MAX_REMEMBERED = 10_000;
    private static final int EXACT_DIGITS = 15;
    private static final int CODE_LENGTH = 3;
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d{1,15})?E\\+\\d{1,3}");

    private record AmountCell(Cell cell, Column.Kind kind, String headingSign, String rowCurrency) {}

    private final Conventions conventions;
    // Most files repeat a few dates and numbers on every row.
    private final Map<Cell, String> starts = new HashMap<>();
    private final Map<Cell, String> ends = new HashMap<>();
    private final Map<Cell, String> percents = new HashMap<>();
    private final Map<AmountCell, Amount> amounts = new HashMap<>();

    CellReader(Conventions conventions) {
        this.conventions = conventions;
    }

    /** Whether the cell is blank, or says in so many words that there is no value. */
    static boolean isAbsent(Cell cell, Column column) {
        return cell.isBlank()
                || (column.holdsNumbers() && WrittenNumber.isNothing(cell.text()))
                || (column.kind() == Column.Kind.END_DATE && Dates.isOpenEnd(cell.text()));
    }

    /** Reads any cell but an amount. */
    String read(Cell cell, Column column) {
        if (column.kind() != Column.Kind.REMARK) {
            refuseBroken(cell);
        }
        return switch (column.kind()) {
            case TEXT, ID, KEY, TYPE, UNIT -> text(cell, column);
            case CURRENCY -> currency(text(cell, column));
            case DATE -> remembered(starts, cell, any -> date(cell, false));
            case END_DATE -> remembered(ends, cell, any -> date(cell, true));
            case PERCENT -> remembered(percents, cell, CellReader::percent);
            case REMARK -> cell.text();
            case QUANTITY -> quantity(cell);
            case AMOUNT, UNIT_PRICE -> throw new IllegalArgumentException("An amount is read with its currency");
        };
    }

    Amount amount(Cell cell, Column.Kind kind, String headingSign, String rowCurrency) {
        refuseBroken(cell);
        return remembered(
                amounts,
                new AmountCell(cell, kind, headingSign, rowCurrency),
                any -> Amount.read(
                        number(cell), kind == Column.Kind.UNIT_PRICE, headingSign, rowCurrency, conventions));
    }

    private static void refuseBroken(Cell cell) {
        if (cell instanceof Cell.Broken broken) {
            throw new UnreadableCellException("CELL_ERROR", broken.cause());
        }
    }

    private static String text(Cell cell, Column column) {
        if (cell instanceof Cell.Numeric number
                && number.value().precision() - number.value().scale() > EXACT_DIGITS) {
            throw new UnreadableCellException(
                    "CELL_ERROR", "is a number of which a spreadsheet keeps only 15 digits. Enter it as text.");
        }
        if (column.required()
                && cell.text().contains("E+")
                && SCIENTIFIC.matcher(cell.text()).matches()) {
            throw changedBySpreadsheet("is a long number that a spreadsheet has rounded.");
        }
        if (column.kind() == Column.Kind.ID && cell instanceof Cell.Day) {
            throw changedBySpreadsheet("is an id that a spreadsheet has turned into a date.");
        }
        if (Texts.hasUnstorable(cell.text())) {
            throw new UnreadableCellException(
                    "INVALID_CHARACTER", "must not hold a NUL character or a lone surrogate.");
        }
        return cell.text();
    }

    private static UnreadableCellException changedBySpreadsheet(String how) {
        return new UnreadableCellException("CELL_ERROR", how + " Format the column as text, and enter it again.");
    }

    /** A sign that means one currency, such as € or zł, stands for its code. */
    private static String currency(String text) {
        return text.length() < CODE_LENGTH || text.endsWith("$")
                ? CurrencySigns.soleMeaning(text).map(Currency::getCurrencyCode).orElse(text)
                : text;
    }

    private String date(Cell cell, boolean isEnd) {
        if (cell instanceof Cell.Numeric) {
            throw Dates.plainNumber();
        }
        return Dates.read(cell.text(), conventions, isEnd).toString();
    }

    private String quantity(Cell cell) {
        WrittenNumber number = number(cell);
        if (!number.units().isEmpty()) {
            throw WrittenNumber.invalid();
        }
        return conventions.valueOf(number).toPlainString();
    }

    /** No percent has thousands, so 12.125 and 12,125 have one reading. */
    private static String percent(Cell cell) {
        WrittenNumber number = number(cell);
        if (number.units().isEmpty() || number.isPercentage()) {
            return number.asFraction().toPlainString();
        }
        String unit = number.units().get(0);
        throw CurrencySigns.isKnown(unit)
                ? new UnreadableCellException(
                        "INVALID_NUMBER", "is shown in " + unit + ": an amount of money, not a percentage.")
                : WrittenNumber.invalid();
    }

    private static WrittenNumber number(Cell cell) {
        if (cell instanceof Cell.Day) {
            throw new UnreadableCellException(
                    "INVALID_NUMBER", "is a date. Format the cell as a number, and enter it again.");
        }
        return WrittenNumber.of(cell).orElseThrow(WrittenNumber::invalid);
    }

    private static <K, T> T remembered(Map<K, T> memory, K key, Function<K, T> read) {
        if (memory.size() >= MAX_REMEMBERED) {
            memory.clear();
        }
        return memory.computeIfAbsent(key, read);
    }
}
