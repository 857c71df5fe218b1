package dev.discountdesk.systemtests.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Workbooks;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The files that the product writes come back in unchanged, and one that a spreadsheet has damaged does not. */
@Tag("full")
class OwnFilesIT {
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String PREVIEW = Importer.ORDERS + "?preview=true";

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Importer importer = new Importer(api);
    private final int year = stack.claimYear();
    private final String digits = year + "555";
    private final String client = "00" + digits;

    @Test
    void aResultGivesTheSameRowsInEitherForm() {
        String file = file(
                "#,FAX,007,12.125,,,YYYY-03-01,YYYY-05-31,=1+1,Fidélité\n#,FAX,B,,KWD 1.250,,YYYY-03-01,,0042,'#N/A\n");
        JsonNode sample = importer.send(PREVIEW, file).expect(200).json().get("sample");
        String result = Importer.path(importer.decide(file)) + "/result";

        for (String type : List.of("text/csv", WORKBOOK)) {
            JsonNode again =
                    importer.send(PREVIEW, download(result, type)).expect(200).json();

            assertThat(again.get("sample")).hasSize(2).isEqualTo(sample);
            assertThat(again.get("notices")).isEmpty();
        }
    }

    @Test
    void aResultWhoseCodesLostTheirZerosIsRefusedButACorrectionIsNot() {
        String result = importer.result(importer.decide(file("#,FAX,007,10,,,YYYY-03-01,,,\n")));

        assertThat(Importer.errors(importer.send(Importer.ORDERS, result.replace(client, digits))))
                .containsExactly("2 client CHANGED_BY_SPREADSHEET");
        assertThat(Importer.errors(importer.send(PREVIEW, result.replace(",007,", ",7,"))))
                .containsExactly("2 type CHANGED_BY_SPREADSHEET");
        assertThat(importer.send(PREVIEW, result.replace(client, year + "556"))
                        .expect(200)
                        .at("/sample/0/client"))
                .isEqualTo(year + "556");
    }

    @Test
    void theDiscountsAndAStatementComeAsWorkbooksOfSeveralPages() {
        api.createClient(client, "EUR", "TV");
        importer.decide(file(IntStream.range(0, 1_001)
                .mapToObj(n -> "#,TV,T" + n + ",0.001,,,YYYY-03-01,YYYY-03-31,R" + n / 500 + ",\n")
                .collect(Collectors.joining())));
        String cycle =
                api.recordCycle(year + "-03-01", year + "-03-31").get("id").asText();

        for (String path :
                List.of("/api/v1/discounts?clientId=" + client, "/api/v1/bill-cycles/" + cycle + "/discounts")) {
            List<String> rows = Workbooks.rowsOf(download(path, WORKBOOK));

            assertThat(rows.get(0)).startsWith("STRING id, STRING clientId");
            assertThat(rows)
                    .filteredOn(row -> row.contains("STRING " + client + ", STRING TV"))
                    .hasSize(1_001)
                    .allMatch(row -> row.contains("NUMBER 0.001"));
        }
    }

    @Test
    void aReversalGivesTheSameRowsInEitherForm() {
        api.createClient(client, "KWD", "TV");
        String reversal =
                Importer.path(importer.decide(file("#,TV,007,,KWD 1.250,,YYYY-03-01,,0042,\n"))) + "/reversal";

        List<JsonNode> samples = Stream.of("text/csv", WORKBOOK)
                .map(type -> importer.send(PREVIEW, download(reversal, type))
                        .expect(200)
                        .json()
                        .get("sample"))
                .toList();

        assertThat(samples.get(0)).isEqualTo(samples.get(1));
        assertThat(samples.get(0).toString()).contains("\"END\"", "\"" + client + "\"", "\"007\"");
    }

    @Test
    void aQuoteComesAsAWorkbookWithItsIdsAsText() {
        api.createClient(client, "EUR", "TV");
        importer.decide(file("#,TV,LOYALTY,10,,,YYYY-03-01,,,\n"));

        Response answer = api.request("POST", Api.CYCLES + "/quote")
                .header("Accept", WORKBOOK)
                .json("""
                        {"from": "%1$d-03-01", "to": "%1$d-03-31", "charges": [
                          {"id": "=1+1", "clientId": "%2$s", "service": "TV", "amount": "25.00", "currency": "EUR"}]}
                        """.formatted(year, client))
                .send()
                .expect(200);

        assertThat(Workbooks.rowsOf(answer.bytes()).get(1))
                .contains("=1+1, STRING " + client, "NUMBER 22.5")
                .startsWith("STRING ");
    }

    @Test
    void theClientsComeBackInUnchanged() {
        api.put(Api.CLIENTS + "/" + client + "1", """
                {"name": " =Łódź & Söhne ", "currency": "PLN", "email": "%s@example.com", "billGroup": "007", "billedFrom": "%d-03-01",
                 "services": [{"code": "TV", "name": "#N/A"}, {"code": "0800", "enabled": false}]}
                """.formatted(client, year)).expect(201);
        api.put(Api.CLIENTS + "/" + client + "2", "{\"name\": \"1.50\", \"currency\": \"EUR\", \"services\": []}")
                .expect(201);
        String list = Api.CLIENTS + "?q=" + client;
        List<JsonNode> before = api.all(list);

        for (String type : List.of("text/csv", WORKBOOK)) {
            JsonNode answer = importer.send(Importer.CLIENTS, download(list + "&limit=1", type))
                    .expect(200)
                    .json();

            assertThat(Importer.counts(answer)).isEqualTo("2 updated");
            assertThat(answer.get("notices")).isEmpty();
            assertThat(api.all(list)).isEqualTo(before);
        }
    }

    @Test
    void clientsWithManyServicesAreAllInTheFile() {
        String[] services = IntStream.range(0, 1_000).mapToObj(n -> "S" + n).toArray(String[]::new);
        IntStream.range(0, 7).forEach(n -> api.createClient(client + n, "EUR", services));

        assertThat(new String(download(Api.CLIENTS + "?q=" + client, "text/csv"), UTF_8)
                        .lines()
                        .toList())
                .hasSize(7_001)
                .last()
                .asString()
                .startsWith(client + 6);
    }

    private byte[] download(String path, String type) {
        Response answer = api.request("GET", path).header("Accept", type).send().expect(200);
        assertThat(answer.header("Content-Type")).startsWith(type);
        assertThat(answer.header("Content-Disposition")).endsWith(type.equals(WORKBOOK) ? ".xlsx\"" : ".csv\"");
        return answer.bytes();
    }

    private String file(String rows) {
        return "client,service,type,percent,amount,currency,from,to,reference,reason\n"
                + rows.replace("YYYY", Integer.toString(year)).replace("#,", client + ",");
    }
}
