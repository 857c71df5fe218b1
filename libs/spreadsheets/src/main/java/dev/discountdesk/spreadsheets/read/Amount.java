package dev.discountdesk.spreadsheets.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An amount of money in a cell.
 *
 * @param currency that of its row, or else the one that its sign names
 */
record Amount(BigDecimal value, @Nullable Currency currency) {
    private static final int AMBIGUOUS_DECIMALS = 3;

    /**
     * @param headingSign the currency that the column's heading names, or empty
     * @param rowCurrency the row's currency cell, or empty
     */
    static Amount read(WrittenNumber number, String headingSign, String rowCurrency, Conventions conventions) {
        if (number.units().contains("%")) {
            throw new UnreadableCellException("INVALID_NUMBER", "is a percentage, not an amount of money.");
        }
        List<String> signs = new ArrayList<>(number.units());
        if (!headingSign.isEmpty()) {
            signs.add(headingSign);
        }
        if (!signs.stream().allMatch(CurrencySigns::isKnown)) {
            throw WrittenNumber.invalid();
        }
        Currency currency = (rowCurrency.isEmpty() ? signs.stream() : Stream.of(rowCurrency))
                .flatMap(sign -> CurrencySigns.soleMeaning(sign).stream())
                .findFirst()
                .orElse(null);
        // A zero is the same in any currency, and often stands in a column that its row does not use.
        for (String sign : number.asFraction().signum() == 0 ? List.<String>of() : signs) {
            if (currency == null) {
                throw new UnreadableCellException(
                        "INVALID_NUMBER",
                        "is in " + sign + ", which is not one currency. Give its code under currency.");
            }
            if (!CurrencySigns.canMean(sign, currency)) {
                throw new UnreadableCellException(
                        "INVALID_NUMBER", "is shown in " + sign + ", but the row's currency is " + currency + ".");
            }
        }
        return new Amount(
                number.isAmbiguous() ? settled(number, currency, conventions) : number.value(DecimalMark.POINT),
                currency);
    }

    /** Decides whether 1,250 has three decimals. */
    private static BigDecimal settled(WrittenNumber number, @Nullable Currency currency, Conventions conventions) {
        int decimals = currency == null ? AMBIGUOUS_DECIMALS : currency.getDefaultFractionDigits();
        boolean hasSign = !number.units().isEmpty();
        DecimalMark given = conventions.given().decimalMark();
        DecimalMark proven = conventions.proven().decimalMark();
        if (hasSign && decimals == 0) {
            return number.asThousands();
        }
        if (given != null) {
            return number.value(given);
        }
        if (proven == null && hasSign) {
            return decimals < AMBIGUOUS_DECIMALS ? number.asThousands() : number.asFraction();
        }
        // Other amounts do not outweigh the currency: 12,50 in one row does not make 12 yen of 12,000 in the next.
        boolean cannotBeFraction = decimals == 0 || (hasSign && decimals < AMBIGUOUS_DECIMALS);
        if (proven != null && !(cannotBeFraction && number.value(proven).scale() > 0)) {
            return number.value(proven);
        }
        throw new UnreadableCellException(
                "AMBIGUOUS_NUMBER",
                "may be " + number.asFraction().toPlainString() + " or "
                        + number.asThousands().toPlainString()
                        + ", and the file's other amounts do not settle it. Pass decimalMark=POINT or decimalMark=COMMA.");
    }
}
