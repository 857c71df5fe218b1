package dev.discountdesk.systemtests.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Workbooks;
import dev.discountdesk.testing.WorkedFiles;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class OrderImportIT {
    private static final String HEADER = "client,service,type,action,percent,from,to,reference,reason\n";

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Importer importer = new Importer(api);
    private final String client = api.newClient();
    private final int year = stack.claimYear();

    @Test
    void theWorkedFilesGiveTwoOrdersAndThreeDiscounts() {
        WorkedFiles files = new WorkedFiles();
        importer.send(Importer.CLIENTS, files.file("clients.csv")).expect(200);

        JsonNode decided = importer.decide(files.text("orders.csv").replace(",2027-", "," + year + "-"));

        assertThat(Importer.counts(decided)).isEqualTo("2 orders, 2 validated");
        assertThat(Importer.lines(importer.ordersOf(decided), "reference", "state"))
                .containsExactly("T-1 VALIDATED", "T-2 VALIDATED");
        assertThat(Stream.of(files.mueller(), files.acme()))
                .flatMap(id -> Importer.lines(
                        api.discountsOf(id), "service", "type", "percent", "amount", "currency", "from", "to"))
                .containsExactlyInAnyOrder(
                        "INTERNET LOYALTY 12.5 " + year + "-03-01 " + year + "-08-31",
                        "TV WELCOME 1234.50 EUR " + year + "-03-15",
                        "INTERNET LOYALTY 15 " + year + "-04-03 " + year + "-04-30");
    }

    @Test
    void rowsThatShareAClientAndAReferenceStandOrFallTogether() {
        String other = api.newClient();

        JsonNode decided = importer.decide(file("""
                #,TV,A,,10,YYYY-03-01,,R-1,
                %s,TV,A,,10,YYYY-03-01,,R-1,
                #,TV,B,,10,YYYY-03-01,,,
                #,TV,C,,10,YYYY-03-01,,,
                #,FAX,A,,10,YYYY-03-01,,R-1,
                """.formatted(other)));

        assertThat(Importer.counts(decided)).isEqualTo("4 orders, 3 validated, 1 invalid");
        assertThat(Importer.lines(api.discountsOf(client), "type")).containsExactlyInAnyOrder("B", "C");
        assertThat(api.all(Api.ORDERS + "?importId=" + decided.get("id").asText()))
                .hasSize(4);
        String refused =
                importer.ordersOf(decided).get(0).at("/links/history/href").asText();
        assertThat(Importer.lines(api.all(refused), "event")).containsExactly("CREATED", "SUBMITTED", "INVALIDATED");
    }

    /** Each END finds only what the row before it added. The file spans more than one batch. */
    @Test
    void aClientsOrdersAreDecidedInFileOrder() {
        String rows = LocalDate.of(year, 1, 1)
                .datesUntil(LocalDate.of(year + 1, 1, 1))
                .limit(365)
                .map(day -> "#,TV,A,ADD,10,%s,,,\n#,TV,A,END,,%s,,,\n".formatted(day, day.plusDays(1)))
                .collect(Collectors.joining());

        assertThat(Importer.counts(importer.decide(file(rows)))).isEqualTo("730 orders, 730 validated");
    }

    @Test
    void theResultFileCanBeCorrectedAndImportedAgain() {
        JsonNode first = importer.decide(file("""
                #,TV,A,,10,YYYY-03-01,YYYY-03-31,R-1,
                #,TV,A,,12.3450,YYYY-03-15,YYYY-04-30,=1+1,"@SUM(A1), ""quoted"" "
                #,INTERNET,B,,5,YYYY-03-15,,=1+1,
                """));
        List<CSVRecord> rows = importer.resultRows(first);
        assertThat(rows.stream().map(row -> row.get("row") + " " + row.get("state")))
                .containsExactly("2 VALIDATED", "3 INVALID", "4 INVALID");
        assertThat(rows.get(1).get("violations")).startsWith("OVERLAPS_DISCOUNT: ");
        assertThat(rows.get(2).get("violations")).isEmpty();
        assertThat(rows.get(1).toList()).contains("'=1+1", "'@SUM(A1), \"quoted\"");

        JsonNode second = importer.decide(importer.result(first).replace(year + "-03-15", year + "-04-01"));

        assertThat(Importer.counts(second)).isEqualTo("1 orders, 1 validated, 1 skipped");
        assertThat(Importer.lines(importer.ordersOf(second), "reference", "reason"))
                .containsExactly("=1+1 @SUM(A1), \"quoted\"");
        assertThat(Importer.lines(api.discountsOf(client), "type", "percent", "from"))
                .containsExactlyInAnyOrder(
                        "A 10 " + year + "-03-01", "A 12.345 " + year + "-04-01", "B 5 " + year + "-04-01");
        assertThat(Importer.counts(importer.decide(Workbooks.ofTexts(importer.result(second)))))
                .isEqualTo("2 skipped");
    }

    @Test
    void theCountsFollowAnOrderThatIsCorrectedByItself() {
        JsonNode decided = importer.decide(file("#,FAX,A,,10,YYYY-03-01,,,\n"));
        String order = importer.ordersOf(decided).get(0).at("/links/self/href").asText();

        api.put(order, Orders.order(client, Orders.percent("TV", "A", "10", year + "-03-01", null)))
                .expect(200);
        assertThat(Importer.counts(importer.progress(decided, 0))).isEqualTo("1 orders, 1 invalid");
        assertThat(Importer.counts(importer.decide(importer.result(decided)))).isEqualTo("1 skipped");

        api.request("POST", order + "/submit").send().expect(202);
        assertThat(Importer.counts(importer.awaitDecided(decided))).isEqualTo("1 orders, 1 validated");
    }

    @Test
    void aPreviewStoresNothingAndForetellsTheVerdicts() {
        api.recordCycle(year + "-01-01", year + "-01-31");
        String file = file("""
                #,TV,A,,10,YYYY-01-15,YYYY-02-28,,
                #,TV,A,,100,YYYY-02-01,YYYY-02-28,,

                #,INTERNET,A,,10,YYYY-02-01,YYYY-02-28,R-1,
                #,TV,A,,10,YYYY-02-28,YYYY-03-31,R-1,
                #-nobody,TV,A,,10,YYYY-02-01,YYYY-02-28,,
                """);

        JsonNode preview = importer.send(Importer.ORDERS + "?preview=true", file)
                .expect(200)
                .json();

        assertThat(Importer.counts(preview)).isEqualTo("4 orders, 1 validated, 3 invalid");
        assertThat(Importer.lines(preview.get("violations"), "row", "code", "conflictRow"))
                .containsExactly(
                        "2 OVERLAPS_BILL_CYCLE", "3 FREE_OF_CHARGE", "6 OVERLAPS_DISCOUNT 3", "7 CLIENT_NOT_FOUND");
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).isEmpty();
        assertThat(api.discountsOf(client)).isEmpty();

        JsonNode decided = importer.decide(file);
        assertThat(Importer.counts(decided)).isEqualTo(Importer.counts(preview));
        assertThat(importer.ordersOf(decided))
                .flatExtracting(order -> Json.texts(order.get("violations"), "detail"))
                .isEqualTo(Json.texts(preview.get("violations"), "detail"));
    }

    @Test
    void repeatsUnderOneKeyMakeOneImport() {
        byte[] file = file("#,TV,A,,10,YYYY-03-01,,,\n").getBytes(UTF_8);
        List<CompletableFuture<Response>> sent =
                Stream.generate(() -> keyed(file).sendAsync()).limit(8).toList();

        Set<String> ids =
                sent.stream().map(answer -> answer.join().expect(202).at("/id")).collect(Collectors.toSet());

        assertThat(ids).hasSize(1);
        importer.awaitDecided(sent.get(0).join().json());
        Response later = keyed(file).send().expect(202);
        assertThat(Importer.counts(later.json())).isEqualTo("1 orders, 1 validated");
        assertThat(later.header("Location"))
                .endsWith(Importer.path(sent.get(0).join().json()));
        Response other =
                keyed(file("#,TV,B,,10,YYYY-03-01,,,\n").getBytes(UTF_8)).send();
        assertThat(other.expect(422).at("/code")).isEqualTo("IDEMPOTENCY_KEY_REUSED");
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).hasSize(1);
    }

    @Test
    void aRefusedFileDoesNotUseUpItsKey() {
        keyed(file("#,TV,A,,200,YYYY-03-01,,,\n").getBytes(UTF_8)).send().expect(400);

        Response corrected = keyed(file("#,TV,A,,20,YYYY-03-01,,,\n").getBytes(UTF_8))
                .preferWait(30)
                .send();

        assertThat(Importer.counts(corrected.expect(202).json())).isEqualTo("1 orders, 1 validated");
    }

    private Request keyed(byte[] file) {
        return importer.request(Importer.ORDERS, file).header("Idempotency-Key", client);
    }

    private String file(String rows) {
        return HEADER + rows.replace("YYYY", Integer.toString(year)).replace("#", client);
    }
}
