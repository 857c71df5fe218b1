package dev.discountdesk.spreadsheets.read;

import static dev.discountdesk.spreadsheets.read.Tables.notices;
import static dev.discountdesk.spreadsheets.read.Tables.rows;
import static dev.discountdesk.spreadsheets.read.Workbooks.header;
import static dev.discountdesk.spreadsheets.read.Workbooks.number;
import static dev.discountdesk.spreadsheets.read.Workbooks.row;
import static dev.discountdesk.spreadsheets.read.Workbooks.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a sheet shows beyond its values: formats, hidden parts, and other sheets. */
class SheetsTest {
    private static final String MARCH = number("46447", Workbooks.DATE);
    private static final String TABLE = header("client", "from") + row(text("A"), MARCH);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00000;@|00417",
                "00000_)|00417",
                "[Red]00\\ 000;-0|00 417",
                "[<=99]000;[<=999]0000;0|0417",
                "#0000|0417",
                "#,##0|417",
                "General|417"
            })
    void anIdIsReadAsItsFormatPadsIt(String format, String id) {
        assertThat(rows(new Workbooks()
                        .ownFormat(format)
                        .sheet(header("client", "from") + row(number("417", Workbooks.OWN), MARCH))
                        .bytes()))
                .containsExactly("2: " + id + "|2027-03-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[$$-409]#,##0.00|false",
                "\"$\"#,##0.00_)|false",
                "#,##0.00\\ \"zł\"|false",
                "[$GBP]\\ 0|false",
                "£0|false",
                "0\"%\"|false",
                "0\" USD/month\"|false",
                "#,##0.00\\ [$€-407]|true",
                "_-* #,##0.00\\ \"€\"_-;\\-* #,##0.00|true",
                "[$-407]0.00|true",
                "0\" net\"|true"
            })
    void aCurrencyInTheFormatMustAgreeWithTheRow(String format, boolean agrees) {
        String table = header("client", "from", "amount", "currency")
                + row(text("A"), MARCH, number("5", Workbooks.OWN), text("EUR"));

        assertThat(rows(new Workbooks().ownFormat(format).sheet(table).bytes()))
                .containsExactly("2: A|2027-03-01|" + (agrees ? "5|EUR" : "EUR|INVALID_NUMBER@amount"));
    }

    @ParameterizedTest
    @CsvSource({"0%,0.125,percent", "mmm yy,46538,to"})
    void aFormatThatHidesPartOfAValueGetsANotice(String format, String value, String column) {
        String table = header("client", "from", column) + row(text("A"), MARCH, number(value, Workbooks.OWN));

        assertThat(notices(new Workbooks().ownFormat(format).sheet(table).bytes()))
                .containsExactly("HIDDEN_DIGITS@2");
    }

    @Test
    void dateCellsMayBeWrittenInIsoAndEndOnTheirLastMillisecond() {
        String table = header("client", "from", "to")
                + row(
                        text("A"),
                        "<c t='d'><v>2027-03-01T00:00:00.000Z</v></c>",
                        "<c t='d'><v>2027-05-31T23:59:59</v></c>")
                + row(text("B"), "<c t='d'><v>2027-03-01</v></c>", number("46538.9999999884", Workbooks.DATE))
                + row(MARCH, MARCH);

        assertThat(rows(new Workbooks().sheet(table).bytes()))
                .containsExactly(
                        "2: A|2027-03-01|2027-05-31", "3: B|2027-03-01|2027-05-31", "4: 2027-03-01|CELL_ERROR@client");
    }

    @Test
    void hiddenRowsAreImportedWithANoticeOrSkipped() {
        String table = TABLE + row(text("B"), MARCH).replace("<row>", "<row hidden='true'>") + row(text("C"));
        byte[] file = new Workbooks()
                .sheet("visible", table, "<cols><col min='2' max='2' hidden='1'/></cols><mergeCell ref='B3:B4'/>")
                .bytes();

        assertThat(rows(file)).hasSize(3);
        assertThat(notices(file)).containsExactly("HIDDEN_COLUMN@1", "HIDDEN_ROWS@3");
        assertThat(rows(file, ReadOptions.from(Map.of("hiddenRows", "SKIP"))))
                .containsExactly("2: A|2027-03-01", "4: C|2027-03-01");
    }

    @Test
    void anotherSheetGetsANoticeUnlessItIsBlankOrHidden() {
        byte[] file = new Workbooks()
                .sheet(TABLE)
                .sheet(header("Read me"))
                .sheet("")
                .sheet("hidden", TABLE, "")
                .bytes();

        assertThat(Tables.table(file).notices())
                .extracting(Notice::detail)
                .containsExactly("Only the sheet Sheet1 is imported, and not Sheet2.");
    }

    @Test
    void theCallerChoosesBetweenSheetsThatHaveMostOfTheColumns() {
        List<Column> columns = List.of(Tables.CLIENT, Tables.FROM, CommonColumns.SERVICE);
        byte[] file = new Workbooks()
                .sheet(header("client", "from", "Product") + row(text("A"), MARCH, text("TV")))
                .sheet(header("client", "from", "service") + row(text("B"), MARCH, text("TV")))
                .bytes();

        assertThatThrownBy(() -> Table.read(file, columns, ReadOptions.NONE))
                .hasMessageContaining("Sheet1, Sheet2. Pass sheet=");
        assertThatThrownBy(() -> Table.read(file, columns, sheet("April"))).hasMessageContaining("no sheet April");
        assertThat(Table.read(file, columns, sheet("sheet2")))
                .extracting(row -> row.get(Tables.CLIENT))
                .containsExactly("B");
    }

    @Test
    void aCurrencyFilledDownPastTheRowLimitIsNoRow() {
        String filler = row("<c/><c/>", text("EUR")).repeat(Table.MAX_ROWS + 1);

        assertThat(rows(new Workbooks()
                        .sheet(header("client", "from", "currency") + row(text("A"), MARCH) + filler)
                        .bytes()))
                .hasSize(1);
    }

    private static ReadOptions sheet(String name) {
        return ReadOptions.from(Map.of("sheet", name));
    }
}
