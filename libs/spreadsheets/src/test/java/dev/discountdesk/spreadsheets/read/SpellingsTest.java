package dev.discountdesk.spreadsheets.read;

import static dev.discountdesk.spreadsheets.read.Tables.rows;
import static dev.discountdesk.spreadsheets.read.Tables.utf8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-01",
                "2027/03/01",
                "2027/3/1",
                "20270301",
                "1.3.2027",
                "01.03.2027 00:00",
                "1. 3. 2027",
                "1 Mar 2027",
                "01-MAR-2027",
                "1st March 2027",
                "March 1, 2027",
                "2027-03-01T00:00:00",
                "2027-03-01 00:00:00.000",
                "2027-03-01T00:00:00Z",
                "1 Mar 2027 12:00:00\u202FAM",
                "01-Mar-2027 0:00",
                "２０２７/０３/０１",
                "٢٠٢٧/٠٣/٠١",
                "01MAR2027",
                "Mon, 1 Mar 2027",
                "the 1st of March 2027",
                "1. März 2027",
                "01. Mrz 2027",
                "1er mars 2027",
                "1º de março de 2027",
                "1 DE MARZO DE 2027",
                "01.03.2027 г.",
                "2027. 03. 01.",
                "2027年3月1日(月)",
                "1.3.2027 00:00 Uhr",
                "March 1, 2027 at 12:00 a.m."
            })
    void readsTheFirstOfMarch(String date) {
        assertThat(rows("client;from\nA;" + date)).containsExactly("2: A|2027-03-01");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-02-30,not a day",
        "13/13/2027,not a day",
        "03.15.2027,not a day",
        "2027-03-01 12:00,time of day",
        "2027-03-01T23:00:00Z,time of day",
        "01-Mar-27,four digits",
        "46447,is a number",
        "May 2027,no day",
        "Tuesday 1 March 2027,weekday",
        "1-3 March 2027,must be a date",
        "1 Smarch 2027,must be a date",
        "2027-03-01 23:59:59,time of day",
        "soon,must be a date"
    })
    void saysWhyACellIsNoDate(String date, String cause) {
        Row row = Table.read(utf8("client;from\nA;" + date), Tables.COLUMNS, ReadOptions.NONE)
                .iterator()
                .next();
        assertThat(row.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.code()).isEqualTo("INVALID_DATE");
            assertThat(fault.detail()).startsWith("from (" + date + ")").contains(cause);
        });
    }

    @Test
    void aLaterDateSettlesTheOrderOfAnEarlierOne() {
        assertThat(rows("client,from\nA,03/04/2027\nB,13/04/2027"))
                .containsExactly("2: A|2027-04-03", "3: B|2027-04-13");
        assertThat(rows("client,from\nA,03/04/2027\nB,4/13/2027 0:00"))
                .containsExactly("2: A|2027-03-04", "3: B|2027-04-13");
    }

    @Test
    void datesThatProveNothingOrDisagreeLeaveItAmbiguous() {
        assertThat(rows("client,from\nA,03/04/2027\nB,04/04/2027\nC,31/02/2027"))
                .containsExactly("2: A|AMBIGUOUS_DATE@from", "3: B|2027-04-04", "4: C|INVALID_DATE@from");
        assertThat(rows("client,from\nA,03/04/2027\nB,13/04/2027\nC,04/13/2027"))
                .startsWith("2: A|AMBIGUOUS_DATE@from");
    }

    @Test
    void theCallersDateOrderHoldsForEveryDateThatEndsInItsYear() {
        assertThat(rows(
                        utf8("client,from\nA,03/04/2027\nB,13/04/2027\nC,3.4.2027"),
                        ReadOptions.of(new Notation(DateOrder.MDY, null))))
                .containsExactly("2: A|2027-03-04", "3: B|INVALID_DATE@from", "4: C|2027-03-04");
    }

    /** Without those whose dates join a word to the month's name, or put one between the numbers. */
    static Stream<Locale> languages() {
        return Languages.COMMON.stream()
                .filter(language -> !Set.of("he", "vi", "ar").contains(language.getLanguage()));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aYearOfDatesIsReadAsItsLanguageWritesThem(Locale language) {
        List<LocalDate> days = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> LocalDate.of(2027, month, 2 * month + 1))
                .toList();
        for (FormatStyle style : List.of(FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM)) {
            String file = days.stream()
                    .map(DateTimeFormatter.ofLocalizedDate(style).withLocale(language)::format)
                    .collect(Collectors.joining("\nA;", "client;from\nA;", ""));

            assertThat(Tables.table(utf8(file)))
                    .as(file)
                    .extracting(row -> row.get(Tables.FROM))
                    .isEqualTo(days.stream().map(LocalDate::toString).toList());
        }
    }

    @Test
    void aMonthNameOfTwoLanguagesIsSettledByTheOtherNames() {
        String file = "client;from\nA;1 listopada 2027\n";

        assertThat(rows(file)).containsExactly("2: A|AMBIGUOUS_DATE@from");
        assertThat(rows(file + "B;1 grudnia 2027")).startsWith("2: A|2027-11-01");
        assertThat(rows(file + "B;1. prosinca 2027.")).startsWith("2: A|2027-10-01");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-05-31 23:59:59,|2027-05-31",
        "2027-05-31T23:59:59.999Z,|2027-05-31",
        "5/31/2027 11:59 PM,|2027-05-31",
        "31.05.2027 24:00,|2027-05-31",
        "open,''",
        "Open-ended,''",
        "-,''",
        "n/a,''",
        "illimité,''",
        "0000-00-00,''",
        "0000-00-00 00:00:00,''",
        "00.00.0000,''",
        "tbd,|INVALID_DATE@to",
        "2027-05-31 17:00,|INVALID_DATE@to"
    })
    void anEndMayBeItsLastMinuteOrOpen(String end, String read) {
        assertThat(rows("client;from;to\nA;2027-03-01;" + end)).containsExactly("2: A|2027-03-01" + read);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "12,5|12.5",
                "1.234,50|1234.50",
                "1,234.50|1234.50",
                "1\u00A0234,5|1234.5",
                "1'234.50|1234.50",
                "1.234.567|1234567",
                "0,125|0.125",
                "1234,567|1234.567",
                "1.2340|1.2340",
                ",5|0.5",
                "1.25E+01|12.5",
                "5,00 €|5.00",
                "EUR 5|5",
                "１２|12",
                "5,-|5",
                "12,34,567.50|1234567.50",
                "−10,00|-10.00",
                "-€5.00|-5.00",
                "€ -5|-5",
                "(5)|-5",
                "(€5)|-5",
                "€ (1,234.50)|-1234.50",
                "(5,00) €|-5.00",
                "5-|-5",
                "1.234,50-|-1234.50",
                "5 €-|-5",
                "7,50- EUR|-7.50",
                "5 Euro|5",
                "€.5|0.5"
            })
    void readsAnAmount(String written, String read) {
        assertThat(rows("client;from;amount;currency\nA;2027-03-01;" + written + ";eur"))
                .containsExactly("2: A|2027-03-01|" + read + "|eur");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23,4",
                "1.234.5",
                "12 5",
                "NaN",
                "ca. 5",
                "10²",
                "5%",
                "$5",
                "5 USD",
                "1e999999999",
                "(-5)",
                "-5-",
                "(5",
                "5 (net)",
                "(5)-",
                "–5",
                "5.",
                "5k",
                "5 zł"
            })
    void refusesWhatIsNoAmountInTheRowsCurrency(String written) {
        assertThat(rows("client;from;amount;currency\nA;2027-03-01;" + written + ";EUR"))
                .containsExactly("2: A|2027-03-01|EUR|INVALID_NUMBER@amount");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "5,00 zł;PLN;5.00|PLN",
                "5 Kč;;5|CZK",
                "kr.5;DKK;5|DKK",
                "R$ 5;;5|BRL",
                "$5;HKD;5|HKD",
                "$5 USD;;5|USD",
                "Fr. 5.-;CHF;5|CHF",
                "500円;JPY;500|JPY",
                "¥5;CNY;5|CNY",
                "£5;;5|GBP",
                "5;€;5|EUR",
                "5 ₽;;5|RUB",
                "$5;;INVALID_NUMBER@amount",
                "5 kr;;INVALID_NUMBER@amount",
                "€5 USD;;INVALID_NUMBER@amount",
                "¥12,000;JPY;12000|JPY",
                "1.250 €;;1250|EUR",
                "KWD 1.250;;1.250|KWD",
                "12,000;JPY;JPY|AMBIGUOUS_NUMBER@amount"
            })
    void aSignConfirmsOrGivesTheCurrencyAndItsDecimals(String amount, String currency, String read) {
        assertThat(rows("client;from;amount;currency\nA;2027-03-01;" + amount + ";" + requireNonNullElse(currency, "")))
                .containsExactly("2: A|2027-03-01|" + read);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"12.125;12.125", "12,125 %;12.125", "%15;15", "15 €;INVALID_NUMBER@percent"})
    void aPercentHasOneReading(String written, String read) {
        assertThat(rows("client;from;percent\nA;2027-03-01;" + written)).containsExactly("2: A|2027-03-01|" + read);
    }

    @Test
    void onlyAnotherAmountOrTheCallerSettlesTheDecimalMark() {
        String file = "client;from;percent;amount\nA;2027-03-01;;1,234\nB;2027-03-01;";

        assertThat(rows(file + ";12,5")).startsWith("2: A|2027-03-01|1.234");
        assertThat(rows(file + ";12.5")).startsWith("2: A|2027-03-01|1234");
        assertThat(rows(file + "12,5 %")).startsWith("2: A|2027-03-01|AMBIGUOUS_NUMBER@amount");
        assertThat(rows(file + ";1,5\nC;2027-03-01;;2.5")).startsWith("2: A|2027-03-01|AMBIGUOUS_NUMBER@amount");
        assertThat(rows(utf8(file + "15"), ReadOptions.of(new Notation(null, DecimalMark.COMMA))))
                .startsWith("2: A|2027-03-01|1.234");
    }

    @Test
    void otherAmountsNeverGiveACurrencyDecimalsThatItLacks() {
        String file = "client;from;amount;currency\nA;2027-03-01;12,50;EUR\nB;2027-03-01;";

        assertThat(rows(file + "12,000;JPY")).endsWith("3: B|2027-03-01|JPY|AMBIGUOUS_NUMBER@amount");
        assertThat(rows(file + "12.000;JPY")).endsWith("3: B|2027-03-01|12000|JPY");
        assertThat(rows(file + "¥12,000;JPY")).endsWith("3: B|2027-03-01|12000|JPY");
        assertThat(rows(file + "1,250 €;EUR")).endsWith("3: B|2027-03-01|EUR|AMBIGUOUS_NUMBER@amount");
    }

    @Test
    void aBareFractionOfAPercentGetsANotice() {
        assertThat(Tables.notices(utf8("client;from;percent\nA;2027-03-01;0.5%\nB;2027-03-01;0,15")))
                .containsExactly("SMALL_PERCENT@3");
    }
}
