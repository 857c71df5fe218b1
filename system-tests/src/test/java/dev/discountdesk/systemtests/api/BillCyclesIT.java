package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CLIENTS;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BillCyclesIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final int year = stack.claimYear();
    private final String client = api.newClient();

    @Test
    void theStatementIsCutToTheCycleAndOutlastsALaterEnd() {
        api.decide(order(client, percent("TV", "LOYALTY", "10", year + "-04-21", year + "-12-31")));
        String statement = Cycles.pathOf(recordApril()) + "/discounts";
        List<JsonNode> whenLocked = api.all(statement);

        assertThat(api.decide(order(client, end("TV", "LOYALTY", year + "-05-01")))
                        .get("state")
                        .asText())
                .isEqualTo("VALIDATED");

        assertThat(api.all(statement))
                .isEqualTo(whenLocked)
                .filteredOn(line -> line.get("clientId").asText().equals(client))
                .extracting(
                        line -> line.get("from").asText() + " " + line.get("to").asText() + " " + line.get("days"))
                .containsExactly(year + "-04-21 " + year + "-04-30 10");
        assertThat(api.request("GET", statement)
                        .header("Accept", "text/csv")
                        .send()
                        .expect(200)
                        .text()
                        .lines())
                .hasSize(whenLocked.size() + 1)
                .anySatisfy(row -> assertThat(row)
                        .contains(client, year + "-04-21," + year + "-04-30")
                        .matches(".*,10,+"));
    }

    @Test
    void chargesArePricedInTheirOrderAlsoOnADisabledService() {
        api.decide(order(client, percent("TV", "LOYALTY", "10", year + "-04-01", year + "-04-30")));
        api.put(CLIENTS + "/" + client, Json.object().put("name", "Gone").put("currency", "EUR"))
                .expect(200);

        JsonNode lines = price(Cycles.charge(client, "TV", "20", "EUR"), Cycles.charge(client, "INTERNET", "0", "EUR"))
                .expect(200)
                .json()
                .get("lines");

        assertThat(Json.texts(lines, "net")).containsExactly("18.00", "0.00");
        assertThat(lines.at("/0/discountIds"))
                .containsExactly(api.discountsOf(client).get(0).get("id"));
    }

    @Test
    void everyChargeThatCannotBePricedIsNamed() {
        Response answer = price(
                Cycles.charge("NOBODY", "TV", "20", "EUR"),
                Cycles.charge(client, "TV", "20", "EUR"),
                Cycles.charge(client, "RADIO", "20", "EUR"),
                Cycles.charge(client, "INTERNET", "20", "USD"));

        assertThat(Problems.codesAndPlaces(
                        Problems.expect(answer, 422, "CHARGES_NOT_PRICEABLE").get("errors")))
                .containsExactly(
                        "CLIENT_NOT_FOUND #/charges/0",
                        "SERVICE_NOT_FOUND #/charges/2",
                        "CURRENCY_MISMATCH #/charges/3");
    }

    @Test
    void fiveThousandChargesArePricedInOneCall() {
        String[] services = IntStream.range(0, 1000).mapToObj(n -> "S" + n).toArray(String[]::new);
        JsonNode[] charges = Stream.generate(() -> api.createClient(Api.uniqueId(), "EUR", services))
                .limit(5)
                .flatMap(id -> Stream.of(services).map(service -> Cycles.charge(id, service, "1", "EUR")))
                .toArray(JsonNode[]::new);

        assertThat(price(charges).expect(200).json().get("lines")).hasSize(5000);
    }

    private Response price(JsonNode... charges) {
        return api.post(Cycles.pathOf(recordApril()) + "/pricing", Cycles.charges(charges));
    }

    private JsonNode recordApril() {
        return api.recordCycle(year + "-04-01", year + "-04-30");
    }
}
