package dev.discountdesk.platform.tables;

import static dev.discountdesk.platform.tables.Tables.rows;
import static dev.discountdesk.platform.tables.Tables.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                "２０２７/０３/０１"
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
        "1 Mai 2027,in English",
        "soon,must be a date"
    })
    void saysWhyACellIsNoDate(String date, String cause) {
        Row row = Table.read(utf8("client;from\nA;" + date), Tables.COLUMNS, Notation.UNKNOWN)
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
    void theCallersDateOrderHoldsForEverySlashedDate() {
        assertThat(rows(utf8("client,from\nA,03/04/2027\nB,13/04/2027\nC,3.4.2027"), new Notation(DateOrder.MDY, null)))
                .containsExactly("2: A|2027-03-04", "3: B|INVALID_DATE@from", "4: C|2027-04-03");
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
                "１２|12"
            })
    void readsAnAmount(String written, String read) {
        assertThat(rows("client;from;amount;currency\nA;2027-03-01;" + written + ";eur"))
                .containsExactly("2: A|2027-03-01|" + read + "|eur");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1,23,4", "1.234.5", "12 5", "NaN", "ca. 5", "10²", "5%", "$5", "5 USD", "1e999999999", "(5)"})
    void refusesWhatIsNoAmountInTheRowsCurrency(String written) {
        assertThat(rows("client;from;amount;currency\nA;2027-03-01;" + written + ";EUR"))
                .containsExactly("2: A|2027-03-01|EUR|INVALID_NUMBER@amount");
    }

    @Test
    void aNumberInAnotherColumnSettlesTheDecimalMark() {
        String file = "client;from;percent;amount\nA;2027-03-01;;1,234\nB;2027-03-01;";
        assertThat(rows(file + "12,5 %")).containsExactly("2: A|2027-03-01|1.234", "3: B|2027-03-01|12.5");
        assertThat(rows(file + "12.5%")).startsWith("2: A|2027-03-01|1234");
        assertThat(rows(file + "15")).startsWith("2: A|2027-03-01|AMBIGUOUS_NUMBER@amount");
        assertThat(rows(file + "1,5;2.5")).startsWith("2: A|2027-03-01|AMBIGUOUS_NUMBER@amount");
        assertThat(rows(utf8(file + "15"), new Notation(null, DecimalMark.COMMA)))
                .startsWith("2: A|2027-03-01|1.234");
    }
}
