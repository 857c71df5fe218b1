package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CLIENTS;
import static dev.discountdesk.testing.Api.DISCOUNTS;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

class ClientsIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final int year = stack.claimYear();
    private final String client = api.newClient();
    private final String path = CLIENTS + "/" + client;

    @Test
    void theTagCoversOnlyWhatAPutWrites() {
        String tag = api.get(path).header("ETag");
        api.decide(order(client, percent("TV", "LOYALTY", "10", year + "-03-01", year + "-03-31")));

        api.request("PUT", path)
                .header("If-Match", tag)
                .json(profile("Renamed"))
                .send()
                .expect(200);

        Problems.expect(
                api.request("PUT", path)
                        .header("If-Match", tag)
                        .json(profile("Lost"))
                        .send(),
                412,
                "PRECONDITION_FAILED");
        assertThat(api.get(path).at("/name")).isEqualTo("Renamed");
    }

    @Test
    void aServiceThatIsLeftOutIsDisabledAndKeepsItsDiscounts() {
        api.decide(order(client, percent("TV", "LOYALTY", "10", year + "-03-01", year + "-03-31")));

        Response revised = api.put(path, profile("No services")).expect(200);

        assertThat(Json.texts(revised.json().get("services"), "enabled")).containsExactly("false", "false");
        assertThat(api.all(revised.at("/links/discounts/href"))).hasSize(1);
    }

    @Test
    void theCurrencyNeverChanges() {
        Problems.expect(api.put(path, profile("Moved").put("currency", "USD")), 409, "CURRENCY_FIXED");
    }

    @Test
    void anIdIsExact() {
        Problems.expect(api.get(CLIENTS + "/" + client.toLowerCase(Locale.ROOT)), 404, "CLIENT_NOT_FOUND");
        assertThat(Problems.faults(api.put(CLIENTS + "/-x", profile("Dash")))).containsExactly("INVALID_FORMAT id");
    }

    @Test
    void aSearchMatchesIdNameOrEmailAndTakesItsTextLiterally() {
        String word = Api.uniqueId();
        api.put(path, profile("Žluťoučký 100% " + word).put("email", word + "@Example.org"))
                .expect(200);

        assertThat(List.of(client, "žluťoučký 100% " + word, word + "@example.ORG"))
                .allSatisfy(text -> assertThat(search(text)).containsExactly(client));
        assertThat(search("Ž%" + word)).isEmpty();
    }

    @Test
    void discountsAreFilteredAndComeAsCsvInWhichTextStaysText() throws IOException {
        api.decide(order(
                client,
                percent("TV", "-LOYALTY", "12.50", year + "-03-01", year + "-03-31"),
                amount("INTERNET", "welcome", "5", "EUR", year + "-04-01", year + "-04-30")));
        String ofClient = DISCOUNTS + "?clientId=" + client;

        assertThat(api.all(ofClient + "&service=tv"))
                .extracting(each -> each.get("percent").textValue())
                .containsExactly("12.5");
        assertThat(api.all(ofClient + "&type=Welcome"))
                .extracting(each -> each.get("amount").textValue())
                .containsExactly("5.00");
        assertThat(api.all(ofClient + "&activeOn=" + year + "-03-31"))
                .extracting(each -> each.get("service").asText())
                .containsExactly("TV");
        Response csv =
                api.request("GET", ofClient).header("Accept", "text/csv").send().expect(200);
        assertThat(CSVFormat.RFC4180
                        .builder()
                        .setHeader()
                        .get()
                        .parse(new StringReader(csv.text()))
                        .getRecords())
                .extracting(row -> row.get("type"))
                .containsExactly("WELCOME", "'-LOYALTY");
    }

    private List<String> search(String text) {
        return api.all(CLIENTS + "?q=" + Api.encode(text)).stream()
                .map(found -> found.get("id").asText())
                .toList();
    }

    private static ObjectNode profile(String name) {
        return Json.object().put("name", name).put("currency", "EUR");
    }
}
