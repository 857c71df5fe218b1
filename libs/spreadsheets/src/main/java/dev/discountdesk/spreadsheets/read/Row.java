package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a {@link Table}: the values that could be read, and a fault for each that could not. */
public final class Row {
    private final RawRow raw;
    private final Header header;
    private final RowAdvice advice;
    /** For a cell that cannot be read, its text. */
    private final @Nullable String[] values;

    private final List<RowFault> faults = new ArrayList<>(0);

    Row(RawRow raw, CellReader reader, RowAdvice advice) {
        this.raw = raw;
        this.header = advice.header();
        this.advice = advice;
        this.values = new String[header.columns().size()];
        RowFault ofWholeRow = raw.fault() == null ? StrayRows.fault(raw, header) : raw.fault();
        if (ofWholeRow != null) {
            faults.add(advised(ofWholeRow));
            return;
        }
        // An amount is read by its row's currency.
        int currency = header.indexOf(Column.Kind.CURRENCY);
        if (currency >= 0) {
            read(currency, reader);
        }
        for (int index = 0; index < values.length; index++) {
            if (index != currency) {
                read(index, reader);
            }
        }
        if (header.multiplies()) {
            multiply();
        }
    }

    /** The line on which a person sees the row begin. */
    public int line() {
        return raw.line();
    }

    /** Null for a blank cell, a column that the file lacks, and a cell that cannot be read. */
    public @Nullable String get(Column column) {
        return isUnreadable(column.name()) ? null : valueOrText(column);
    }

    /** Like {@link #get}, but a cell that cannot be read is given as written, so that it does not pass for a blank. */
    public @Nullable String valueOrText(Column column) {
        return values[header.indexOf(column)];
    }

    public List<RowFault> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** The fault, with the parameters that may settle it in this row. */
    public RowFault advised(RowFault fault) {
        return advice.on(fault, raw);
    }

    /** Whether one of the {@link #faults} already explains why this column has no value. */
    public boolean isUnreadable(String column) {
        return !faults.isEmpty()
                && (faults.stream().anyMatch(fault -> fault.column() == null || column.equals(fault.column()))
                        || lacksFactorOf(column));
    }

    private boolean lacksFactorOf(String column) {
        int amount = header.indexOf(Column.Kind.AMOUNT);
        return header.multiplies()
                && values[amount] == null
                && header.columns().get(amount).name().equals(column);
    }

    private void read(int index, CellReader reader) {
        Cell cell = raw.cell(index);
        Column column = header.columns().get(index);
        if (CellReader.isAbsent(cell, column)) {
            return;
        }
        try {
            values[index] = column.holdsMoney() ? amount(index, cell, reader) : reader.read(cell, column);
        } catch (UnreadableCellException unreadable) {
            values[index] = cell.text();
            faults.add(advised(unreadable.at(line(), column, cell)));
        }
    }

    /** An amount's sign fills in a blank currency. */
    private String amount(int index, Cell cell, CellReader reader) {
        int currency = header.indexOf(Column.Kind.CURRENCY);
        String stated = currency < 0 ? null : values[currency];
        Amount amount = reader.amount(
                cell, header.columns().get(index).kind(), header.currencySignOf(index), requireNonNullElse(stated, ""));
        if (currency >= 0 && stated == null && amount.currency() != null) {
            values[currency] = amount.currency().getCurrencyCode();
        }
        return amount.value().toPlainString();
    }

    private void multiply() {
        BigDecimal quantity = factor(Column.Kind.QUANTITY);
        BigDecimal price = factor(Column.Kind.UNIT_PRICE);
        if (quantity != null && price != null) {
            String code = requireNonNullElse(values[header.indexOf(Column.Kind.CURRENCY)], "");
            int decimals = Amount.decimalsOf(CurrencySigns.soleMeaning(code).orElse(null));
            values[header.indexOf(Column.Kind.AMOUNT)] = quantity.multiply(price)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString();
        }
    }

    private @Nullable BigDecimal factor(Column.Kind kind) {
        Column column = header.columns().get(header.indexOf(kind));
        if (valueOrText(column) == null) {
            faults.add(advised(new RowFault("REQUIRED", line(), column.name(), column.name() + " is required.")));
        }
        String value = get(column);
        return value == null ? null : new BigDecimal(value);
    }
}
