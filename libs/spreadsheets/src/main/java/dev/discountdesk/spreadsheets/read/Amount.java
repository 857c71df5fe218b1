package dev.discountdesk.spreadsheets.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An amount of money in a cell.
 *
 * @param currency that of its row, or else the one that its sign names
 */
record Amount(BigDecimal value, @Nullable Currency currency) {
    private static final int AMBIGUOUS_DECIMALS = 3;
    private static final int USUAL_DECIMALS = 2;

    /**
     * @param isPrice whether it is the price of one, which may be finer than its currency
     * @param headingSign the currency that the column's heading names, or empty
     * @param rowCurrency the row's currency cell, or empty
     */
    static Amount read(
            WrittenNumber number, boolean isPrice, String headingSign, String rowCurrency, Conventions conventions) {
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
        for (String sign : number.isZero() ? List.<String>of() : signs) {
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
        if (conventions.dialect().amountUnit() == Dialect.AmountUnit.MINOR) {
            return new Amount(minorUnits(number, isPrice, conventions).movePointLeft(decimalsOf(currency)), currency);
        }
        return new Amount(
                number.isAmbiguous() && !isPrice ? settled(number, currency, conventions) : conventions.valueOf(number),
                currency);
    }

    /** A row without a currency is refused, so for that any number will do. */
    static int decimalsOf(@Nullable Currency currency) {
        return currency == null ? USUAL_DECIMALS : Math.max(currency.getDefaultFractionDigits(), 0);
    }

    /** 15.00 or €15 is hardly 15 cents, whatever the caller says of the file. */
    private static BigDecimal minorUnits(WrittenNumber number, boolean isPrice, Conventions conventions) {
        if (isPrice && number.units().isEmpty()) {
            return conventions.valueOf(number);
        }
        if (!number.mayBeCount() && !number.isZero()) {
            throw new UnreadableCellException(
                    "INVALID_NUMBER",
                    "has decimals or a currency sign, so it is not in cents. Pass amountUnit=MAJOR if no amount is.",
                    "amountUnit");
        }
        return (number.isAmbiguous() ? number.asThousands() : number.asFraction())
                .setScale(0, RoundingMode.UNNECESSARY);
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
        return asWeWrite(number, currency, conventions).orElseThrow(number::ambiguous);
    }

    /** The product writes 1.250 dinars between commas. Where points part thousands, semicolons part the cells. */
    private static Optional<BigDecimal> asWeWrite(
            WrittenNumber number, @Nullable Currency currency, Conventions conventions) {
        return Optional.of(number.value(DecimalMark.POINT))
                .filter(value -> conventions.isCommaDelimited()
                        && value.scale() == AMBIGUOUS_DECIMALS
                        && decimalsOf(currency) == AMBIGUOUS_DECIMALS);
    }
}
