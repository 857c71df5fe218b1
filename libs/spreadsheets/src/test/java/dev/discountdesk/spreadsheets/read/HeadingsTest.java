package dev.discountdesk.spreadsheets.read;

import static dev.discountdesk.spreadsheets.read.Tables.assertRefused;
import static dev.discountdesk.spreadsheets.read.Tables.refusal;
import static dev.discountdesk.spreadsheets.read.Tables.rows;
import static dev.discountdesk.spreadsheets.read.Tables.table;
import static dev.discountdesk.spreadsheets.read.Tables.utf8;
import static dev.discountdesk.spreadsheets.read.Tables.withColumns;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingsTest {
    @Test
    void theCallerSaysWhatAHeadingMeans() {
        byte[] file = utf8("Kunde;Beginn;Ende, geplant: Tag;client;\nA;2027-03-01;2027-05-31;x;15");

        assertThat(rows(
                        file,
                        withColumns("kunde:client, Beginn:From,Ende, geplant: Tag:to,column E:percent,Absent:ignore")))
                .containsExactly("2: A|2027-03-01|2027-05-31|15");
    }

    @ParameterizedTest
    @CsvSource({
        "Endd:to,the heading Endd",
        "Ende:finish,names finish",
        "Ende,written like",
        "'Ende:to,Ende:ignore',once"
    })
    void aMistakeInWhatTheCallerSaysIsRefused(String columns, String cause) {
        assertThatThrownBy(() -> rows(utf8("client;from;Ende\nA;2027-03-01;2027-05-31"), withColumns(columns)))
                .hasMessageContaining(cause);
    }

    @Test
    void aMissingColumnNamesTheUnknownHeadings() {
        assertThat(refusal(utf8("client;Beginn\nA;2027-03-01")).detail()).contains("Pass columns=Beginn:from");
        assertThat(refusal(utf8("Rabatte\nKunde;Beginn\nA;2027-03-01")).detail())
                .contains("Kunde, Beginn");
    }

    @Test
    void anIgnoredColumnGetsANoticeUnlessTheCallerIgnoresIt() {
        byte[] file = utf8("client,from,Notes,Owner,\nA,2027-03-01,x,y,z");
        Table table = Table.read(file, Tables.COLUMNS, withColumns("Notes:ignore"));

        assertThat(table.ignoredColumns()).containsExactly("Notes", "Owner");
        assertThat(table.notices()).extracting(Notice::column).containsExactly("Owner", "column E");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "client id,client,from\n1,A,2027-03-01",
                "client,from,End date,Expiry\nA,2027-03-01,,2027-05-31",
                "client,from,amount,Discount\nA,2027-03-01,100,15%",
                "client,from,Discount\nA,2027-03-01,15"
            })
    void twoReadingsOfAHeaderAreAskedAbout(String file) {
        assertThat(refusal(utf8(file)).code()).isEqualTo("AMBIGUOUS_COLUMN");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "client id,client,from,percent\nA,A,2027-03-01,15",
                "Customer,Client ID,from,percent\nAcme Ltd,A,2027-03-01,15",
                "client,from,percent,Discount\nA,2027-03-01,15,Spring offer",
                "client,from,to,percent,Expiry\nA,2027-03-01,,15,"
            })
    void aSecondHeadingThatSaysNothingElseDoesNoHarm(String file) {
        assertThat(rows(file)).containsExactly("2: A|2027-03-01|15");
    }

    @Test
    void underDiscountEachCellsUnitSaysWhatItIs() {
        Table table = table(utf8("client;from;Discount\nA;2027-03-01;15 %\nB;2027-03-01;5,00 €"));

        assertThat(table)
                .extracting(
                        row -> row.get(Tables.PERCENT) + " " + row.get(Tables.AMOUNT) + " " + row.get(Tables.CURRENCY))
                .containsExactly("15 null null", "null 5.00 EUR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Amount (EUR)", "Amount €", "Amount in EUR", "amount_eur", "Discount [€]"})
    void aCurrencyInTheHeadingCountsForEachAmount(String heading) {
        assertThat(rows("client;from;" + heading + ";currency\nA;2027-03-01;5;\nB;2027-03-01;5;USD"))
                .containsExactly("2: A|2027-03-01|5|EUR", "3: B|2027-03-01|USD|INVALID_NUMBER@amount");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-05-31,true",
        "31/05/27,true",
        "05/04/2027,true",
        "31. Mai 2027 17:30,true",
        "May 2027,true",
        "05/2027,true",
        "20270531,true",
        "2027-02-14,false",
        "2027-03-01,false",
        "50123,false",
        "CRM-2028,false",
        "call back,false"
    })
    void anUnknownColumnOfLaterDatesIsAskedAbout(String cell, boolean isAsked) {
        Table table =
                table(utf8("client;from;Whatever\n" + "A;2027-03-01;open\n".repeat(500) + "A;2027-03-01;" + cell));

        Throwable refusal = catchThrowable(
                () -> table.askAbout(Tables.TO, table.holdsDatesAfter(Tables.FROM), "nothing would end"));

        assertThat(refusal != null && refusal.getMessage().contains("Pass columns=Whatever:to"))
                .isEqualTo(isAsked);
    }

    @Test
    void aFileCannotHaveEndlessColumns() {
        assertRefused(utf8("client,from" + ",".repeat(20_000) + "\nA,2027-03-01"), "FILE_TOO_LARGE", 1);
    }
}
