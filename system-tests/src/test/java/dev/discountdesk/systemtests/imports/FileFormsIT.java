package dev.discountdesk.systemtests.imports;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Workbooks;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was saved, it gives what the clean file gives, or else nothing. */
class FileFormsIT {
    private final Api api = Stack.shared().api();
    private final Importer importer = new Importer(api);
    private final WorkedCase files = new WorkedCase(Stack.shared());

    /** Ways to save a clean CSV file that suit clients and orders alike. */
    static Stream<Named<Function<String, byte[]>>> forms() {
        return Stream.of(
                named("UTF-16LE without a mark", csv -> csv.getBytes(UTF_16LE)),
                named("UTF-16BE with a mark and tabs", csv -> ("\uFEFF" + delimited(csv, "\t")).getBytes(UTF_16BE)),
                named(
                        "Windows-1252 with a sep= line",
                        csv -> ("sep=;\r\n" + delimited(csv, ";")).getBytes(Charset.forName("windows-1252"))),
                named(
                        "bare carriage returns",
                        csv -> csv.strip().replace('\n', '\r').getBytes(UTF_8)),
                named(
                        "a title and blank rows",
                        csv -> ("Spring offers, 2027\n\n" + csv.replace("\n", "\n,,\n\n")).getBytes(UTF_8)),
                named(
                        "padded cells and an extra column",
                        csv -> ("\u3000" + delimited(csv, "\u00A0 ; \u2009").replace("\n", " ;Note\n"))
                                .getBytes(UTF_8)),
                named("a workbook of texts", Workbooks::ofTexts));
    }

    @ParameterizedTest
    @ValueSource(strings = {"orders.csv", "same-bom-crlf.csv", "same-german-excel.csv", "same-us-unicode-text.csv"})
    void aWorkedFileGivesTwoOrdersAndThreeDiscounts(String name) {
        files.withClients().assertGivesTheOrders(files.file(name));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void clientsAndOrdersAreTheSameInAnotherForm(Function<String, byte[]> form) {
        Response answer = importer.send(Importer.CLIENTS, form.apply(files.text("clients.csv")));

        assertThat(Importer.counts(answer.expect(200).json())).isEqualTo("2 created");
        files.assertClientsAreStored();
        files.assertGivesTheOrders(form.apply(files.text("orders.csv")));
    }

    @Test
    void everySpellingOfADateMayStandInOneFile() {
        String file = files.text("orders.csv")
                .replace(files.dated("YYYY-03-01"), files.dated("1 Mar YYYY"))
                .replace("-08-31", "/08/31 00:00:00")
                .replace(files.dated("YYYY-03-15"), files.dated("15.3.YYYY 0:00"))
                .replace(files.dated("YYYY-04-03"), files.dated("03-Apr-YYYY"))
                .replace("-04-30", "-04-30T00:00:00");

        files.withClients().assertGivesTheOrders(file.getBytes(UTF_8));
    }

    @Test
    void aWorkbookMayHaveRealDatesPercentagesAndNumbersForIds() {
        Object id = new Workbooks.Shown(
                Long.valueOf(files.mueller()), "0".repeat(files.mueller().length()));
        Object share = new Workbooks.Shown(0.125, "0.0%");
        Object amount = new Workbooks.Shown(1234.5, "#,##0.00 [$€-407]");
        byte[] workbook = Workbooks.of(Stream.of(
                List.of("Discounts 2027"),
                List.of(),
                List.of("Ref", "CLIENT", "Service", "Type", "%", "Amount", "Currency", " From", "To", "Reason"),
                List.of("T-1", id, "Internet", "Loyalty", share, "", "EUR", day(3, 1), day(8, 31), "Fidélité"),
                List.of("T-1", id, "tv", "welcome", "", amount, "eur", day(3, 15), "", "Fidélité"),
                List.of(
                        "T-2",
                        files.acme(),
                        "INTERNET",
                        "LOYALTY",
                        15,
                        "",
                        "",
                        day(4, 3),
                        day(4, 30),
                        "Outage, March")));

        files.withClients().assertGivesTheOrders(workbook);
    }

    @Test
    void aFileWithBadRowsNamesEachAndStoresNotEvenItsGoodRow() {
        String file = files.withClients().text("refused-three-bad-rows.csv");

        for (byte[] form : List.of(file.getBytes(UTF_8), Workbooks.ofTexts(file))) {
            Response refusal = importer.send(Importer.ORDERS, form);
            assertThat(Importer.errors(refusal))
                    .containsExactly("2 percent OUT_OF_RANGE", "5 from INVALID_DATE", "6 to END_BEFORE_START");
            assertThat(refusal.at("/errorCount")).isEqualTo("3");
        }
        assertThat(api.all(Api.ORDERS + "?clientId=" + files.acme())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"DMY, YYYY-04-03 YYYY-06-05", "MDY, YYYY-03-04 YYYY-05-06"})
    void anAmbiguousDateIsRefusedUntilTheCallerSaysHowToReadIt(String order, String period) {
        byte[] file = files.withClients().file("refused-ambiguous-date.csv");

        assertThat(Importer.errors(importer.send(Importer.ORDERS, file)))
                .containsExactly("2 from AMBIGUOUS_DATE", "2 to AMBIGUOUS_DATE");
        assertThat(api.all(Api.ORDERS + "?clientId=" + files.acme())).isEmpty();

        importer.awaitDecided(importer.send(Importer.ORDERS + "?dateOrder=" + order, file)
                .expect(202)
                .json());
        assertThat(files.discounts(files.acme())).containsExactly("INTERNET LOYALTY 15 " + files.dated(period));
    }

    @Test
    void anAmbiguousNumberIsRefusedUntilAnotherRowSettlesIt() {
        String client = api.newClient();
        String file = "client;service;type;amount;currency;from\n" + client + files.dated(";TV;A;1.234;EUR;1.3.YYYY\n");

        assertThat(Importer.errors(importer.send(Importer.ORDERS, file))).containsExactly("2 amount AMBIGUOUS_NUMBER");

        importer.decide(file + client + files.dated(";TV;B;12,5;EUR;1.3.YYYY\n"));
        assertThat(Importer.lines(api.discountsOf(client), "type", "amount"))
                .containsExactlyInAnyOrder("A 1234.00", "B 12.50");
    }

    @Test
    void aRowIsTheLineThatAPersonSees() {
        String file = """
                Offers

                client,service,type,percent,from,reason
                A,TV,X,10,2027-03-01,"two
                lines"
                ,TV,X,ten,2027-03-01,
                """;

        assertThat(Importer.errors(importer.send(Importer.ORDERS, file)))
                .containsExactlyInAnyOrder("6 client REQUIRED", "6 percent INVALID_NUMBER");
    }

    @Test
    void whatIsNoOrderFileIsRefusedWithItsCause() {
        assertThat(Importer.errors(importer.send(Importer.ORDERS, "")))
                .singleElement()
                .asString()
                .endsWith("EMPTY_FILE");
        assertThat(importer.send(Importer.ORDERS, "%PDF-1.7").expect(400).text())
                .contains("UNSUPPORTED_FILE", "PDF");
        assertThat(Importer.errors(importer.send(Importer.ORDERS, files.file("clients.csv"))))
                .containsExactly("1 type MISSING_COLUMN", "1 from MISSING_COLUMN");
    }

    private Object day(int month, int day) {
        return new Workbooks.Shown(LocalDate.of(files.year(), month, day), "m/d/yyyy");
    }

    /** The worked files quote a cell only for a comma that a space follows. */
    private static String delimited(String csv, String delimiter) {
        return csv.replace("\"", "").replaceAll(",(?! )", delimiter);
    }
}
