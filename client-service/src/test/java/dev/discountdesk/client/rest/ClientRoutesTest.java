package dev.discountdesk.client.rest;

import static dev.discountdesk.testing.Api.CLIENTS;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ClientRoutesTest extends RouteTest {
    private final String client = Api.uniqueId();
    private final String path = CLIENTS + "/" + client;

    DataSource database;

    @BeforeEach
    void createTheClient() {
        api().createClient(client, "EUR", "INTERNET", "TV");
    }

    @Test
    void aServiceThatIsLeftOutIsDisabledAndKeepsItsDiscounts() {
        StoredDiscounts.grant(database, client, percent("TV", "LOYALTY", "10", "2027-03-01", "2027-03-31"));

        Response revised = api().put(path, profile("No services")).expect(200);

        assertThat(Json.texts(revised.json().get("services"), "enabled")).containsExactly("false", "false");
        assertThat(api().all(revised.at("/links/discounts/href"))).hasSize(1);
    }

    @Test
    void aPutOnAnOlderTagIsRefused() {
        String tag = api().get(path).header("ETag");

        api().request("PUT", path)
                .header("If-Match", tag)
                .json(profile("Renamed"))
                .send()
                .expect(200);

        Problems.expect(
                api().request("PUT", path)
                        .header("If-Match", tag)
                        .json(profile("Lost"))
                        .send(),
                412,
                "PRECONDITION_FAILED");
        assertThat(api().get(path).at("/name")).isEqualTo("Renamed");
    }

    @Test
    void theCurrencyNeverChanges() {
        Problems.expect(api().put(path, profile("Moved").put("currency", "USD")), 409, "CURRENCY_FIXED");
    }

    @Test
    void anIdIsExact() {
        Problems.expect(api().get(CLIENTS + "/" + client.toLowerCase(Locale.ROOT)), 404, "CLIENT_NOT_FOUND");
        assertThat(Problems.faults(api().put(CLIENTS + "/-x", profile("Dash")))).containsExactly("INVALID_FORMAT id");
    }

    @Test
    void aSearchMatchesIdNameOrEmailAndTakesItsTextLiterally() {
        String word = Api.uniqueId();
        api().put(path, profile("Žluťoučký 100% " + word).put("email", word + "@Example.org"))
                .expect(200);

        assertThat(List.of(client, "žluťoučký 100% " + word, word + "@example.ORG"))
                .allSatisfy(text -> assertThat(search(text)).containsExactly(client));
        assertThat(search("Ž%" + word)).isEmpty();
    }

    private List<String> search(String text) {
        return api().all(CLIENTS + "?q=" + Api.encode(text)).stream()
                .map(found -> found.get("id").asText())
                .toList();
    }

    private static ObjectNode profile(String name) {
        return Json.object().put("name", name).put("currency", "EUR");
    }
}
