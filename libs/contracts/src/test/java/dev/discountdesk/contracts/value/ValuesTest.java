package dev.discountdesk.contracts.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource({
        "' loyalty ', LOYALTY",
        "'\u00a0tv hd\u3000', TV HD",
        "fide\u0301lite\u0301, FIDÉLITÉ",
        "straße, STRASSE",
        "छूट, छूट"
    })
    void aCodeHasOneSpelling(String typed, String stored) {
        assertThat(new DiscountType(typed).value()).isEqualTo(stored);
        assertThat(new ServiceCode(stored).value()).isEqualTo(stored);
    }

    @Test
    void aStarIsEveryServiceButNeverASingleOneOrAType() {
        assertThat(new ServiceCode(" * ")).isEqualTo(ServiceCode.EVERY);
        assertThat(faultOf(() -> ServiceCode.single("*"))).isEqualTo("INVALID_FORMAT");
        assertThat(faultOf(() -> new ServiceCode("TV*"))).isEqualTo("INVALID_FORMAT");
        assertThat(faultOf(() -> new DiscountType("*"))).isEqualTo("INVALID_FORMAT");
    }

    @Test
    void termsComeOffTheKindsOfChargeThatTheyNameOrElseTheDefault() {
        Money five = money("5", "EUR");

        assertThat(kindsOf(new Terms(Percent.parse("5")))).containsExactly(ChargeKind.RECURRING);
        assertThat(kindsOf(new Terms(new FixedAmount(five, Per.MONTH)))).containsExactly(ChargeKind.RECURRING);
        assertThat(kindsOf(new Terms(new FixedAmount(five, Per.UNTIL_USED)))).containsExactly(ChargeKind.values());
        assertThat(kindsOf(new Terms(Percent.parse("5"), Set.of(ChargeKind.USAGE))))
                .containsExactly(ChargeKind.USAGE);
    }

    @Test
    void aTurkishMachineSpellsCodesAlike() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(new ServiceCode("internet").value()).isEqualTo("INTERNET");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "A/B", "A\nB", "=SUM(A1)", "A\u200bB"})
    void refusesACodeWithOtherCharacters(String typed) {
        assertThat(faultOf(() -> new ServiceCode(typed))).isEqualTo("INVALID_FORMAT");
    }

    @ParameterizedTest
    @CsvSource({"12.50, 12.5", "100.0000000, 100", "1e1, 10", "0.0001, 0.0001"})
    void writesAPercentInItsShortestPlainForm(String typed, String written) {
        assertThat(Percent.parse(typed)).hasToString(written);
    }

    @ParameterizedTest
    @CsvSource({
        "0, OUT_OF_RANGE",
        "100.0001, OUT_OF_RANGE",
        "1e2147483647, OUT_OF_RANGE",
        "1e99999999999, OUT_OF_RANGE",
        "1e-2147483647, TOO_PRECISE",
        "0.00001, TOO_PRECISE",
        "NaN, INVALID_NUMBER",
        "١٢, INVALID_NUMBER"
    })
    void refusesAPercentThatIsNone(String typed, String code) {
        assertThat(faultOf(() -> Percent.parse(typed))).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"5, EUR, 5.00 EUR", "275.00, JPY, 275 JPY", "1.5, KWD, 1.500 KWD", "0e-2147483647, EUR, 0.00 EUR"})
    void moneyHasTheDecimalsOfItsCurrency(String amount, String currency, String written) {
        assertThat(money(amount, currency)).hasToString(written);
    }

    @ParameterizedTest
    @CsvSource({
        "275.50, JPY, TOO_PRECISE",
        "1e12, EUR, OUT_OF_RANGE",
        "-1, EUR, OUT_OF_RANGE",
        "1, XXX, INVALID_CURRENCY",
        "1, XAU, INVALID_CURRENCY"
    })
    void refusesMoneyThatCannotBeBilled(String amount, String currency, String code) {
        assertThat(faultOf(() -> money(amount, currency))).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-02-30, INVALID_DATE",
        "2027-3-1, INVALID_DATE",
        "2027-03-01T00:00:00Z, INVALID_DATE",
        "1899-12-31, OUT_OF_RANGE"
    })
    void refusesADayThatIsNone(String typed, String code) {
        assertThat(faultOf(() -> Days.parse(typed))).isEqualTo(code);
    }

    @Test
    void nothingComesAfterTheLastDayOfTheCalendar() {
        assertThat(new Period(Days.FIRST, null).after(Days.LAST)).isEmpty();
    }

    private static Stream<ChargeKind> kindsOf(Terms terms) {
        return Stream.of(ChargeKind.values()).filter(terms::comesOff);
    }

    private static Money money(String amount, String currency) {
        return new Money(Decimals.parse(amount), Currencies.parse(currency));
    }

    private static String faultOf(Runnable building) {
        return catchThrowableOfType(InvalidValueException.class, building::run).code();
    }
}
