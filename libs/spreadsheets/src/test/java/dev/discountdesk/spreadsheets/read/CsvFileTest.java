package dev.discountdesk.spreadsheets.read;

import static dev.discountdesk.spreadsheets.read.Tables.assertRefused;
import static dev.discountdesk.spreadsheets.read.Tables.refusal;
import static dev.discountdesk.spreadsheets.read.Tables.rows;
import static dev.discountdesk.spreadsheets.read.Tables.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
    private static final String FILE = "client,from,reason\n00417,2027-03-01,Fidélité € „Gruß“\n";
    private static final String READ = "2: 00417|2027-03-01|Fidélité € „Gruß“";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingGivesTheSameText(String charset, boolean marked) {
        assertThat(rows(((marked ? "\uFEFF" : "") + FILE).getBytes(Charset.forName(charset))))
                .containsExactly(READ);
    }

    @Test
    void mixedAndForeignEncodingsAreRefusedAtTheirLine() {
        String utf8AsBytes = new String(utf8(FILE), StandardCharsets.ISO_8859_1);
        assertRefused(
                (utf8AsBytes + "B,2027-03-01,café\n").getBytes(StandardCharsets.ISO_8859_1), "INVALID_ENCODING", 3);
        assertRefused(
                "client,from,reason\nA,2027-03-01,скидка".getBytes(Charset.forName("windows-1251")),
                "INVALID_ENCODING",
                2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "client;from;reason\r\nA;2027-03-01;x, y\r\n",
                "client\tfrom\treason\rA\t2027-03-01\tx, y",
                "REASON , Client ID*,notes,\u00A0From\n \"x, y\" ,\u3000A\u200B,ok,\u202F2027-03-01\u00A0\n,,,\n \n\u001A",
                "client,from,reason\nA,2027-03-01,\"x, y\",,\n",
                "\"client\",\"from\",\"reason\",percent\n\"A\",\"2027-03-01\",\"x, y\""
            })
    void delimitersLineEndsHeadingsAndPaddingMakeNoDifference(String file) {
        assertThat(rows(file)).containsExactly("2: A|2027-03-01|x, y");
    }

    @Test
    void rowsKeepTheLineThatAPersonSees() {
        String file = "sep=;\r\n\"Spring\" offers, by client\r\n\r\nclient;from;reason\r\n"
                + "A;2027-03-01;\"two\r\nlines\"\r\n\r\nB;2027-03-02;\r\n";
        assertThat(rows(file)).containsExactly("5: A|2027-03-01|two\nlines", "8: B|2027-03-02");
    }

    @Test
    void linesThatASpreadsheetQuotedWholeAreTakenApart() {
        assertThat(rows("\"client,from,reason\"\r\n\"A,2027-03-01,\"\"x, y\"\"\"\r\nB,2027-03-01,z\r\n\"Note: a, b\""))
                .containsExactly("2: A|2027-03-01|x, y", "3: B|2027-03-01|z", "4: TOO_FEW_CELLS@null");
    }

    @Test
    void aRowThatIsNoPartOfTheTableGetsOneFaultAndAFillerGetsNone() {
        assertThat(
                        rows(
                                "client,from,amount,currency\nclient,from,amount,currency\nGrand total:,,5,EUR\n,,5,\n,,0,EUR\n,,,EUR\nTOTAL,2027-03-01,5,"))
                .containsExactly(
                        "2: STRAY_ROW@null", "3: STRAY_ROW@null", "4: STRAY_ROW@null", "7: TOTAL|2027-03-01|5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "client,fromA,2027-03-01|--data-binary",
                "orders.csv|with the @",
                "<!DOCTYPE html><table>|HTML",
                "\uFEFF <table border=1>|HTML",
                "<?xml version='1.0'?><Workbook>|XML",
                "[{\"client\": 1}]|JSON"
            })
    void aBodyThatIsNoTableIsNamed(String body, String cause) {
        assertThat(refusal(utf8(body)).detail()).contains(cause);
    }

    @Test
    void aMissingOrRepeatedColumnIsNamed() {
        assertThat(refusal(utf8("Title\nclient,percent\nA,5")))
                .isEqualTo(new RowFault(
                        "MISSING_COLUMN",
                        2,
                        "from",
                        "The header has no column from. Pass set=from:VALUE if it is the same in every row.",
                        "set"));
        assertThat(refusal(utf8("client,from,From\nA,2027-03-01,2027-03-02")))
                .extracting(RowFault::code, RowFault::column)
                .containsExactly("DUPLICATE_COLUMN", "from");
    }

    @Test
    void aRowThatDoesNotLineUpWithTheHeaderIsAFault() {
        assertThat(rows("client,from,percent,reason\nA,2027-03-01,5,x, y\nA,2027-03-01,12,5,\nA;2027-03-01;5;x"))
                .containsExactly("2: TOO_MANY_CELLS@null", "3: TOO_MANY_CELLS@null", "4: TOO_FEW_CELLS@null");
    }

    @Test
    void aQuoteThatIsNeverClosedIsRefusedWhereItOpens() {
        assertRefused(utf8(FILE + "B,2027-03-01,\"open\nC,2027-03-01,x\n"), "UNBALANCED_QUOTES", 3);
        assertRefused(utf8(FILE + "B,2027-03-01,\"open\nC,2027-03-01,\"x\"\n"), "UNBALANCED_QUOTES", 3);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {"'=1+1,=1+1", "''@x,'@x", "'-5,-5", "'tis,'tis", "=1+1,=1+1", "=\"007\",007", "'#N/A,#N/A"})
    void onlyTheGuardAgainstFormulasIsTakenOff(String written, String read) {
        assertThat(rows("client,from,reason\nA,2027-03-01," + written)).containsExactly("2: A|2027-03-01|" + read);
    }

    @Test
    void errorsOfASpreadsheetAndNulAreNoText() {
        assertThat(rows("client,from,reason\n#N/A,2027-03-01,a\0b"))
                .containsExactly("2: 2027-03-01|CELL_ERROR@client|INVALID_CHARACTER@reason");
    }

    @Test
    void filesWithoutRowsAreRefused() {
        assertRefused(new byte[0], "EMPTY_FILE", 1);
        assertRefused(utf8("\uFEFF\r\n"), "EMPTY_FILE", 1);
        assertRefused(utf8("\nclient,from\n,\n"), "EMPTY_FILE", 2);
    }

    @Test
    void otherKindsOfFileAreNamed() {
        assertThat(refusal(HexFormat.of().parseHex("d0cf11e0a1b11ae1")).detail())
                .contains(".xls", "password");
        assertThat(refusal(utf8("%PDF-1.7")).detail()).contains("PDF");
        byte[] noise = new byte[4096];
        new Random(7).nextBytes(noise);
        assertRefused(noise, "UNSUPPORTED_FILE", 1);
    }

    @Test
    void takesAHundredThousandRowsAndNotOneMore() {
        String full = "client,from\n" + "A,2027-03-01\n\n".repeat(Table.MAX_ROWS);
        assertThat(rows(full)).hasSize(Table.MAX_ROWS);
        assertRefused(utf8(full + "A,2027-03-01"), "TOO_MANY_ROWS", 2 * Table.MAX_ROWS + 2);
    }

    @Test
    void anEndlessRowIsRefusedBeforeItFillsTheHeap() {
        assertRefused(utf8(FILE + ",".repeat(5_000_000)), "ROW_TOO_LONG", 3);
    }

    @Test
    void theFirstThousandFaultsAreListedInRowOrderAndAllAreCounted() {
        RowFaults faults = new RowFaults();
        IntStream.range(0, 1_500).forEach(i -> faults.add(new RowFault("REQUIRED", 1_500 - i, "client", "")));
        MalformedFileException refusal = catchThrowableOfType(MalformedFileException.class, faults::refuseIfAny);
        assertThat(refusal.faultCount()).isEqualTo(1_500);
        assertThat(refusal.faults().stream().map(RowFault::row))
                .isEqualTo(IntStream.rangeClosed(1, 1_000).boxed().toList());
    }
}
