package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CLIENTS;
import static dev.discountdesk.testing.Api.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked cases of verdicts and pricing, each through HTTP from the first PUT to the last read. */
class WorkedCasesIT {
    private static final JsonNode VERDICTS = read("verdicts.json");

    private final Api api = Stack.shared().api();

    static Stream<Named<JsonNode>> verdictCases() {
        return casesOf(VERDICTS);
    }

    static Stream<Named<JsonNode>> pricingCases() {
        return casesOf(read("pricing.json"));
    }

    @BeforeEach
    @AfterEach
    void clearTheCalendar() {
        Cycles.voidAll(api);
    }

    @ParameterizedTest
    @MethodSource("verdictCases")
    void theVerdictAndItsPreviewAreAsWorkedOut(JsonNode worked) {
        String client = Api.uniqueId();
        if (!worked.path("unknownClient").asBoolean()) {
            api.put(CLIENTS + "/" + client, VERDICTS.get("client")).expect(201);
        }
        grant(client, worked.get("discounts"));
        worked.get("cycles").forEach(this::record);

        JsonNode preview = api.post(ORDERS + "/preview", orderOf(client, worked.get("items")))
                .expect(200)
                .json();
        JsonNode order = api.decide(orderOf(client, worked.get("items")));

        assertThat(order.get("state")).isEqualTo(worked.get("state"));
        assertThat(only(Json.list(order.get("violations")), "pointer", "code", "suggestion"))
                .containsExactlyInAnyOrderElementsOf(worked.get("violations"));
        assertThat(only(api.discountsOf(client), "service", "type", "percent", "amount", "currency", "from", "to"))
                .containsExactlyInAnyOrderElementsOf(worked.get("discountsAfter"));
        assertThat(preview.get("violations")).isEqualTo(order.get("violations"));
        assertThat(preview.get("valid").asBoolean())
                .isEqualTo(worked.get("state").asText().equals("VALIDATED"));
    }

    @ParameterizedTest
    @MethodSource("pricingCases")
    void thePriceIsAsWorkedOut(JsonNode worked) {
        String currency = worked.get("currency").asText();
        String client = api.createClient(Api.uniqueId(), currency, "INTERNET");
        grant(client, worked.get("discounts"));
        JsonNode cycle = record(worked.get("cycle"));

        JsonNode charges = Cycles.charges(
                Cycles.charge(client, "INTERNET", worked.get("amount").asText(), currency));
        JsonNode lines = api.post(Cycles.pathOf(cycle) + "/pricing", charges)
                .expect(200)
                .json()
                .get("lines");

        assertThat(only(Json.list(lines), "amount", "currency", "discount", "net"))
                .isEqualTo(only(List.of(worked), "amount", "currency", "discount", "net"));
    }

    private void grant(String client, JsonNode discounts) {
        if (!discounts.isEmpty()) {
            assertThat(api.decide(orderOf(client, discounts)).get("state").asText())
                    .isEqualTo("VALIDATED");
        }
    }

    private JsonNode record(JsonNode period) {
        return api.recordCycle(period.get("from").asText(), period.get("to").asText());
    }

    private static JsonNode orderOf(String client, JsonNode items) {
        return Json.object().put("clientId", client).set("items", items);
    }

    private static List<JsonNode> only(List<JsonNode> objects, String... fields) {
        return objects.stream()
                .<JsonNode>map(object -> object.<ObjectNode>deepCopy().retain(fields))
                .toList();
    }

    private static Stream<Named<JsonNode>> casesOf(JsonNode file) {
        return file.get("cases")
                .valueStream()
                .map(worked -> Named.of(worked.get("name").asText(), worked));
    }

    private static JsonNode read(String name) {
        return Json.read(Checkout.resolve("system-tests/src/test/resources/cases/" + name));
    }
}
