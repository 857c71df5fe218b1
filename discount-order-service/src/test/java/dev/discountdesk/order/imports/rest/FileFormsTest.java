package dev.discountdesk.order.imports.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.FileForm;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Workbooks;
import dev.discountdesk.testing.WorkedFiles;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was saved, it gives what the clean file gives, or else nothing. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class FileFormsTest extends RouteTest {
    private final WorkedFiles files = new WorkedFiles();

    @ParameterizedTest
    @ValueSource(strings = {"orders.csv", "same-bom-crlf.csv", "same-german-excel.csv", "same-us-unicode-text.csv"})
    void aWorkedFileGivesTwoOrdersWithThreeItems(String name) {
        assertGivesTheOrders(files.file(name));
    }

    @ParameterizedTest
    @EnumSource
    void theOrdersAreTheSameInAnotherForm(FileForm form) {
        assertGivesTheOrders(form.save(files.text("orders.csv")));
    }

    @Test
    void everySpellingOfADateMayStandInOneFile() {
        String file = files.text("orders.csv")
                .replace("2027-03-01", "1 Mar 2027")
                .replace("-08-31", "/08/31 00:00:00")
                .replace("2027-03-15", "15.3.2027 0:00")
                .replace("2027-04-03", "03-Apr-2027")
                .replace("-04-30", "-04-30T00:00:00");

        assertGivesTheOrders(file.getBytes(UTF_8));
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

        assertGivesTheOrders(workbook);
    }

    @Test
    void aFileWithBadRowsNamesEachAndStoresNotEvenItsGoodRow() {
        String file = files.text("refused-three-bad-rows.csv");

        for (byte[] form : List.of(file.getBytes(UTF_8), Workbooks.ofTexts(file))) {
            Response refusal = importer().send(Importer.ORDERS, form);
            assertThat(Importer.errors(refusal))
                    .containsExactly("2 percent OUT_OF_RANGE", "5 from INVALID_DATE", "6 to END_BEFORE_START");
            assertThat(refusal.at("/errorCount")).isEqualTo("3");
        }
        assertThat(api().all(Api.ORDERS + "?clientId=" + files.acme())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"DMY, 2027-04-03 2027-06-05", "MDY, 2027-03-04 2027-05-06"})
    void anAmbiguousDateIsRefusedUntilTheCallerSaysHowToReadIt(String order, String period) {
        byte[] file = files.file("refused-ambiguous-date.csv");

        assertThat(Importer.errors(importer().send(Importer.ORDERS, file)))
                .containsExactly("2 from AMBIGUOUS_DATE", "2 to AMBIGUOUS_DATE");
        assertThat(api().all(Api.ORDERS + "?clientId=" + files.acme())).isEmpty();

        importer().send(Importer.ORDERS + "?dateOrder=" + order, file).expect(202);
        assertThat(itemsOf(files.acme())).containsExactly("INTERNET LOYALTY 15 " + period);
    }

    @Test
    void anAmbiguousNumberIsRefusedUntilAnotherRowSettlesIt() {
        String client = Api.uniqueId();
        String file = "client;service;type;amount;currency;from\n" + client + ";TV;A;1.234;EUR;1.3.2027\n";

        assertThat(Importer.errors(importer().send(Importer.ORDERS, file)))
                .containsExactly("2 amount AMBIGUOUS_NUMBER");

        importer()
                .send(Importer.ORDERS, file + client + ";TV;B;12,5;EUR;1.3.2027\n")
                .expect(202);
        assertThat(itemsOf(client))
                .containsExactlyInAnyOrder("TV A 1234.00 EUR 2027-03-01", "TV B 12.50 EUR 2027-03-01");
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

        assertThat(Importer.errors(importer().send(Importer.ORDERS, file)))
                .containsExactlyInAnyOrder("6 client REQUIRED", "6 percent INVALID_NUMBER");
    }

    @Test
    void whatIsNoOrderFileIsRefusedWithItsCause() {
        assertThat(Importer.errors(importer().send(Importer.ORDERS, "")))
                .singleElement()
                .asString()
                .endsWith("EMPTY_FILE");
        assertThat(importer().send(Importer.ORDERS, "%PDF-1.7").expect(400).text())
                .contains("UNSUPPORTED_FILE", "PDF");
        assertThat(Importer.errors(importer().send(Importer.ORDERS, files.file("clients.csv"))))
                .containsExactly("1 type MISSING_COLUMN", "1 from MISSING_COLUMN");
    }

    private void assertGivesTheOrders(byte[] file) {
        JsonNode accepted = importer().send(Importer.ORDERS, file).expect(202).json();

        assertThat(Importer.counts(accepted)).isEqualTo("2 orders, 2 pending");
        assertThat(Importer.lines(importer().ordersOf(accepted), "clientId", "reference", "reason"))
                .containsExactly(files.mueller() + " T-1 Fidélité", files.acme() + " T-2 Outage, March");
        assertThat(itemsOf(files.mueller()))
                .containsExactly("INTERNET LOYALTY 12.5 2027-03-01 2027-08-31", "TV WELCOME 1234.50 EUR 2027-03-15");
        assertThat(itemsOf(files.acme())).containsExactly("INTERNET LOYALTY 15 2027-04-03 2027-04-30");
    }

    private List<String> itemsOf(String client) {
        List<JsonNode> items = api().all(Api.ORDERS + "?clientId=" + client).stream()
                .flatMap(order -> order.get("items").valueStream())
                .toList();
        return Importer.lines(items, "service", "type", "percent", "amount", "currency", "from", "to");
    }

    private static Object day(int month, int day) {
        return new Workbooks.Shown(LocalDate.of(2027, month, day), "m/d/yyyy");
    }
}
