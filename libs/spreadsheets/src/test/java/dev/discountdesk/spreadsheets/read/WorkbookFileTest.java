package dev.discountdesk.spreadsheets.read;

import static dev.discountdesk.spreadsheets.read.Tables.assertRefused;
import static dev.discountdesk.spreadsheets.read.Tables.refusal;
import static dev.discountdesk.spreadsheets.read.Tables.rows;
import static dev.discountdesk.spreadsheets.read.Workbooks.header;
import static dev.discountdesk.spreadsheets.read.Workbooks.number;
import static dev.discountdesk.spreadsheets.read.Workbooks.row;
import static dev.discountdesk.spreadsheets.read.Workbooks.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkbookFileTest {
    private static final String HEADER = header("Client", "From", "%", "Amount", "Reason");
    private static final String MARCH = number("46447", Workbooks.DATE);
    private static final String BLANK = "<c/>";
    private static final String TABLE = HEADER + row(text("A"), MARCH);

    private static List<String> read(String... rows) {
        return rows(new Workbooks().sheet(HEADER + String.join("", rows)).bytes());
    }

    @Test
    void numbersAreReadAsTheirFormatShowsThem() {
        assertThat(read(
                        row(number("417", Workbooks.ZEROS), MARCH, number("7.0000000000000007E-2", Workbooks.PERCENT)),
                        row(
                                number("7", Workbooks.PREFIXED),
                                number("46447", Workbooks.GERMAN_DATE),
                                number("12.5", Workbooks.LITERAL_PERCENT)),
                        row(
                                number("1.23456789012E11", 0),
                                MARCH,
                                number("7.000000000000001", 0),
                                number("1.234", Workbooks.EUROS))))
                .containsExactly(
                        "2: 00417|2027-03-01|7", "3: C-007|2027-03-01|12.5", "4: 123456789012|2027-03-01|7|1.234|EUR");
    }

    @Test
    void aWorkbookMayCountItsDaysFrom1904() {
        assertThat(rows(new Workbooks()
                        .from1904()
                        .sheet(HEADER + row(text("A"), number("44985", Workbooks.DATE)))
                        .bytes()))
                .containsExactly("2: A|2027-03-01");
    }

    @Test
    void aCellOfTheWrongKindIsAFault() {
        assertThat(read(
                        row(text("A"), number("46447", 0), MARCH, number("0.05", Workbooks.PERCENT)),
                        row(
                                number("1.2345678901234568E18", 0),
                                number("46447.5", Workbooks.DATE),
                                number("1E999999999", 0))))
                .containsExactly(
                        "2: A|INVALID_DATE@from|INVALID_NUMBER@percent|INVALID_NUMBER@amount",
                        "3: CELL_ERROR@client|INVALID_DATE@from|CELL_ERROR@percent");
    }

    @Test
    void aFormulaCountsAsItsSavedResult() {
        assertThat(read(row(
                        "<c t='str'><f>UPPER(Z1)</f><v>A</v></c>",
                        "<c s='1'><f>Z2+1</f><v>46447</v></c>",
                        "<c t='str'><f>Z3</f><v></v></c>",
                        "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>")))
                .containsExactly("2: A|2027-03-01|CELL_ERROR@amount");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNotTakenForABlank() {
        assertThat(read(row(text("A"), MARCH, "<c><f>5+5</f><v/></c>")))
                .containsExactly("2: A|2027-03-01|CELL_ERROR@percent");
    }

    @Test
    void sharedTextsAreReadWithTheirRunsAndEscapes() {
        byte[] file = new Workbooks()
                .sheet(
                        HEADER
                                + "<row r='7'><c r='A7' t='s'><v>0</v></c><c r='B7' t='s'><v>1</v></c><c r='E7' t='s'><v>2</v></c></row>")
                .part(
                        "xl/sharedStrings.xml",
                        "<sst><si><r><t>AC</t></r><r><t>ME </t></r></si><si><t>1.3.2027</t></si><si><t>a_x000D_\nb</t></si></sst>")
                .bytes();
        assertThat(rows(file)).containsExactly("7: ACME|2027-03-01|a\nb");
    }

    @Test
    void aCellMergedOverRowsCountsForEachOfThem() {
        String rows = TABLE + row(text("B"), BLANK) + row(text("C"), BLANK);
        assertThat(rows(new Workbooks()
                        .sheet("visible", rows, "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>")
                        .bytes()))
                .containsExactly("2: A|2027-03-01", "3: B|2027-03-01", "4: C");
    }

    @Test
    void theTableIsOnTheVisibleSheetThatHasItsHeaderAndRows() {
        byte[] file = new Workbooks()
                .sheet(header("Read me", "client"))
                .sheet("hidden", HEADER + row(text("OLD"), MARCH), "")
                .sheet(HEADER)
                .sheet(header("Spring offers") + TABLE)
                .part("xl/media/logo.png", "\u0089PNG")
                .bytes();
        assertThat(rows(file)).containsExactly("3: A|2027-03-01");
        assertRefused(new Workbooks().sheet(TABLE).sheet(TABLE).bytes(), "AMBIGUOUS_SHEET", 1);
        assertRefused(new Workbooks().sheet(header("Title") + header("client")).bytes(), "MISSING_COLUMN", 2);
    }

    @Test
    void otherArchivesAndCutOffWorkbooksAreNamed() {
        assertThat(refusal(new Workbooks().part("content.xml", "<office/>").zip())
                        .detail())
                .contains(".ods");
        assertThat(refusal(Arrays.copyOf(new Workbooks().sheet(TABLE).bytes(), 300))
                        .detail())
                .contains("cut-off");
    }

    @Test
    void aWorkbookThatSaysItUnpacksHugeIsRefusedUnread() {
        byte[] file = new Workbooks().sheet(TABLE).bytes();
        int directory = new String(file, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, Integer.MAX_VALUE);
        assertThat(refusal(file).detail()).contains("200 MiB");
    }

    @Test
    void whatWouldFillTheHeapIsRefusedWithItsLimit() {
        assertTooLarge(new Workbooks().sheet(TABLE + row(text("x".repeat(2_000_000)))), "1 MiB");
        assertTooLarge(new Workbooks().sheet(TABLE + row("<c r='ZZZZZZ3'/>")), "16,384 columns");
        assertTooLarge(new Workbooks().sheet(TABLE + row("<a>".repeat(100))), "64 deep");
        assertTooLarge(new Workbooks().sheet(TABLE + "<row/>".repeat(1_200_000)), "1,200,000 rows");
        assertTooLarge(
                new Workbooks().sheet(TABLE).part("xl/sharedStrings.xml", "<sst>" + "<si/>".repeat(1_400_000)),
                "64 MiB");
        assertTooLarge(
                new Workbooks()
                        .sheet(HEADER + row("<c t='s'><v>0</v></c>").repeat(1_000))
                        .part("xl/sharedStrings.xml", "<sst><si><t>" + "x".repeat(30_000) + "</t></si></sst>"),
                "20 MiB of text");
    }

    private static void assertTooLarge(Workbooks workbook, String limit) {
        RowFault fault = refusal(workbook.bytes());
        assertThat(fault.code()).isEqualTo("FILE_TOO_LARGE");
        assertThat(fault.detail()).contains(limit);
    }
}
