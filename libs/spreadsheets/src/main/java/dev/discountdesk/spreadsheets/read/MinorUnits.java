package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the signs that a file's amounts may be in cents. Only the caller can say that they are. */
final class MinorUnits {
    /** Stripe's. In another spelling, such as Xero's UnitAmount, most of them hold whole currency units. */
    private static final Pattern FILLED_WITH_CENTS = Pattern.compile(
            "(?i)(.*[._ ])?(amount[_ ]?off|unit_amount|amount_(due|paid|remaining|total|subtotal|discount|excluding_tax))");

    private static final Pattern FILLED_WITH_FRACTIONS_OF_CENTS =
            Pattern.compile("(?i)(.*[._ ])?unit_amount_(decimal|excluding_tax)");
    /** Chargebee's, which people also write above plain amounts. */
    private static final Pattern OFTEN_FILLED_WITH_CENTS = Pattern.compile("discount_amount|sub_total");

    private static final Pattern MONEY = Pattern.compile(
            "amount|decimal|total|price|value|betrag|montant|importe|\\b(net|gross|sum|eur|usd|gbp)\\b");
    private static final Pattern A_SHARE = Pattern.compile("^(discount|tax|vat|fee)$");
    private static final String KNOWN_FOR_CENTS = "well-known billers fill that column with cents";
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Grid grid;
    private final Header header;
    private final int index;

    private MinorUnits(Grid grid, int index) {
        this.grid = grid;
        this.header = grid.header();
        this.index = index;
    }

    static Optional<RowFault> doubt(Grid grid) {
        Header header = grid.header();
        int index = header.indexOf(header.multiplies() ? Column.Kind.UNIT_PRICE : Column.Kind.AMOUNT);
        if (index < 0 || header.placeOf(index) < 0) {
            return Optional.empty();
        }
        MinorUnits amounts = new MinorUnits(grid, index);
        return amounts.cause()
                .flatMap(cause -> amounts.rowsWithAmounts().findFirst().map(row -> amounts.fault(row, cause)));
    }

    private RowFault fault(RawRow row, String cause) {
        return new RowFault(
                "AMBIGUOUS_UNIT",
                header.line(),
                header.columns().get(index).name(),
                header.label(header.placeOf(index)) + " ("
                        + Texts.excerpt(row.cell(index).text()) + ") may be in cents, since " + cause
                        + ". Pass amountUnit=MINOR if 500 means 5.00, or amountUnit=MAJOR if it means 500.00.",
                "amountUnit");
    }

    private Optional<String> cause() {
        if (header.wordsOf(header.placeOf(index)).sayMinorUnit()) {
            return Optional.of("its heading says so");
        }
        String heading = requireNonNullElse(header.headingOf(index), "");
        if (FILLED_WITH_FRACTIONS_OF_CENTS.matcher(heading).matches()) {
            return Optional.of(KNOWN_FOR_CENTS);
        }
        boolean isKnownForCents = FILLED_WITH_CENTS.matcher(heading).matches()
                || (OFTEN_FILLED_WITH_CENTS.matcher(heading).matches()
                        && rowsWithAmounts().allMatch(row -> amountOf(row).abs().compareTo(HUNDRED) >= 0));
        Optional<String> cause = isKnownForCents
                ? Optional.of(KNOWN_FOR_CENTS)
                : grid.unreadColumns().stream()
                        .flatMap(other -> shownBy(other).stream())
                        .findFirst();
        return cause.filter(any -> rowsWithAmounts()
                .allMatch(row -> WrittenNumber.of(row.cell(index)).orElseThrow().mayBeCount()));
    }

    private Optional<String> shownBy(UnknownColumn other) {
        if (isMultipleOf(other, Currency::getDefaultFractionDigits) && looksLikeMoney(other)) {
            return Optional.of(other.shown() + " shows the same amounts with decimals");
        }
        boolean holdsCents = other.words().sayMinorUnit()
                || FILLED_WITH_CENTS.matcher(other.name()).matches();
        return holdsCents && isMultipleOf(other, currency -> 0)
                ? Optional.of(other.shown() + " holds the same numbers")
                : Optional.empty();
    }

    /** Whether each amount is the other column's number with its point moved so many places to the right. */
    private boolean isMultipleOf(UnknownColumn other, ToIntFunction<Currency> places) {
        List<UnknownColumn.Sample> samples = other.samples().stream()
                .filter(sample -> hasAmount(sample.row()))
                .toList();
        return !samples.isEmpty()
                && samples.stream()
                        .allMatch(sample -> WrittenNumber.of(sample.cell())
                                .filter(number -> number.asFraction()
                                                .abs()
                                                .movePointRight(places.applyAsInt(currencyOf(sample.row())))
                                                .compareTo(
                                                        amountOf(sample.row()).abs())
                                        == 0)
                                .isPresent());
    }

    /** Five seats for 500 are no sign of cents, and nor is an exchange rate of 1.00 beside 100, or a fee of one percent. */
    private static boolean looksLikeMoney(UnknownColumn other) {
        boolean hasDecimals = other.samples().stream()
                .flatMap(sample -> WrittenNumber.of(sample.cell()).stream())
                .anyMatch(number -> !number.mayBeCount() && number.asFraction().compareTo(BigDecimal.ONE) != 0);
        return other.words().have(MONEY) || (hasDecimals && !other.words().have(A_SHARE));
    }

    private Stream<RawRow> rowsWithAmounts() {
        return grid.rows().stream().filter(this::hasAmount);
    }

    /** Zero is the same in either unit, and so are yen. */
    private boolean hasAmount(RawRow row) {
        return WrittenNumber.of(row.cell(index))
                        .filter(number -> !number.isZero() && !number.isPercentage())
                        .isPresent()
                && currencyOf(row).getDefaultFractionDigits() > 0;
    }

    private BigDecimal amountOf(RawRow row) {
        WrittenNumber number = WrittenNumber.of(row.cell(index)).orElseThrow();
        return number.isAmbiguous() ? number.asThousands() : number.asFraction();
    }

    /** One with cents, where the row names none. */
    private Currency currencyOf(RawRow row) {
        int currency = header.indexOf(Column.Kind.CURRENCY);
        return CurrencySigns.soleMeaning(currency < 0 ? "" : row.cell(currency).text())
                .orElse(Currency.getInstance("EUR"));
    }
}
