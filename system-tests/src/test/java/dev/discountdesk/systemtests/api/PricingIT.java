package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CYCLES;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Charges with their own period, credit notes, parts and quotes. */
class PricingIT {
    private static final ObjectNode JUNE =
            Json.object().put("from", "2027-06-01").put("to", "2027-06-30");

    private final Api api = Stack.shared().api();
    private final String client = Api.uniqueId();

    @BeforeEach
    void registerTheClientInAGroupOfItsOwn() {
        api.put(Api.CLIENTS + "/" + client, profile().put("billGroup", client)).expect(201);
    }

    static Stream<Named<JsonNode>> workedCases() {
        return Json.read(Checkout.resolve("system-tests/src/test/resources/cases/partial-pricing.json"))
                .get("cases")
                .valueStream()
                .map(worked -> Named.of(worked.get("name").asText(), worked));
    }

    @ParameterizedTest
    @MethodSource("workedCases")
    void theQuoteAndThePriceAreAsWorkedOut(JsonNode worked) {
        grant(Json.list(worked.get("discounts")).toArray(JsonNode[]::new));
        JsonNode[] charges = worked.get("lines")
                .valueStream()
                .map(line -> only(line, "amount", "currency", "from", "to")
                        .put("clientId", client)
                        .put("service", "INTERNET"))
                .toArray(JsonNode[]::new);

        JsonNode quote = quote(worked.get("cycle"), charges).expect(200).json();
        JsonNode price = api.post(pricingOf(worked.get("cycle")), Cycles.charges(charges))
                .expect(200)
                .json();

        assertThat(price).isEqualTo(quote);
        assertThat(price.get("lines")).zipSatisfy(worked.get("lines"), (line, expected) -> {
            assertThat(only(line, "amount", "discount", "net")).isEqualTo(only(expected, "amount", "discount", "net"));
            assertThat(only(line, "from", "to"))
                    .isEqualTo(only(expected.has("from") ? expected : worked.get("cycle"), "from", "to"));
            assertThat(line.get("parts"))
                    .<JsonNode>map(part -> only(part, "type", "amount"))
                    .containsExactlyElementsOf(expected.get("parts"));
        });
    }

    @Test
    void totalsAddThePartsUpAndACreditShowsWhatItCouldNotUse() {
        grant(
                percent("INTERNET", "LOYALTY", "10", "2027-01-01", null),
                percent("TV", "LOYALTY", "20", "2027-01-01", null),
                amount("INTERNET", "GOODWILL", "50", "EUR", "2027-06-15", null).put("per", "ONCE"));

        JsonNode answer = quote(
                        JUNE,
                        charge("30").put("id", "INV-1"),
                        charge("-10", "06-01", "06-15"),
                        Cycles.charge(client, "TV", "5", "EUR"))
                .expect(200)
                .json();

        assertThat(answer.findValuesAsText("id")).containsExactly("INV-1");
        assertThat(answer.findValuesAsText("unused")).containsExactly("23.00", "-41.00");
        assertThat(answer.get("totals"))
                .map(total ->
                        total.get("currency").asText() + " " + total.get("type").asText() + " "
                                + total.get("discount").asText())
                .containsExactly("EUR GOODWILL 18.00", "EUR LOYALTY 3.00");
    }

    @Test
    void aCycleCoversAClientOnlyWhileItIsInItsGroupButAQuoteAlways() {
        api.put(
                        Api.CLIENTS + "/" + client,
                        profile().put("billGroup", Api.uniqueId()).put("billedFrom", "2027-06-21"))
                .expect(200);
        String pricing = pricingOf(JUNE);

        assertThat(refusals(api.post(pricing, Cycles.charges(charge("1"), charge("-1", "06-01", "06-20")))))
                .containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/0");
        assertThat(api.post(pricing, Cycles.charges(charge("1", "06-01", "06-20")))
                        .status())
                .isEqualTo(200);
        assertThat(quote(JUNE, charge("1")).status()).isEqualTo(200);
    }

    private static List<String> refusals(Response answer) {
        return Problems.codesAndPlaces(
                Problems.expect(answer, 422, "CHARGES_NOT_PRICEABLE").get("errors"));
    }

    private Response quote(JsonNode period, JsonNode... charges) {
        return api.post(CYCLES + "/quote", Cycles.charges(charges).setAll((ObjectNode) period));
    }

    private String pricingOf(JsonNode period) {
        return Cycles.pathOf(api.post(CYCLES, period.<ObjectNode>deepCopy().put("group", client))
                        .expect(200, 201)
                        .json())
                + "/pricing";
    }

    private static ObjectNode profile() {
        ObjectNode profile = Json.object().put("name", "Priced").put("currency", "EUR");
        profile.putArray("services")
                .add(Json.object().put("code", "INTERNET"))
                .add(Json.object().put("code", "TV"));
        return profile;
    }

    private void grant(JsonNode... items) {
        assertThat(api.decide(order(client, items)).get("state").asText()).isEqualTo("VALIDATED");
    }

    private ObjectNode charge(String amount) {
        return Cycles.charge(client, "INTERNET", amount, "EUR");
    }

    private ObjectNode charge(String amount, String from, String to) {
        return charge(amount).put("from", "2027-" + from).put("to", "2027-" + to);
    }

    private static ObjectNode only(JsonNode object, String... fields) {
        return object.<ObjectNode>deepCopy().retain(fields);
    }
}
