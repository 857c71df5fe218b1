package dev.discountdesk.systemtests.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.time.YearMonth;
import java.util.List;

/** A new client with INTERNET and TV, in a bill group of its own, so that any dates can be billed. */
public final class Account {
    public final String id = Api.uniqueId();

    private final Api api;

    public Account(Api api) {
        this.api = api;
        api.put(Api.CLIENTS + "/" + id, Api.profile(id, "EUR", "INTERNET", "TV").put("billGroup", id))
                .expect(201);
    }

    /** An order's item: so much off INTERNET from June 2027 on, until it is used up. */
    public static ObjectNode credit(String amount) {
        return Orders.amount("INTERNET", "GOODWILL", amount, "EUR", "2027-06-01", null)
                .put("per", "UNTIL_USED");
    }

    public static ObjectNode month(int month) {
        YearMonth days = YearMonth.of(2027, month);
        return Json.object()
                .put("from", days.atDay(1).toString())
                .put("to", days.atEndOfMonth().toString());
    }

    /** Returns the validated order. */
    public JsonNode grant(JsonNode... items) {
        JsonNode order = api.decide(Orders.order(id, items));
        assertThat(order.get("state").asText()).as("%s", order).isEqualTo("VALIDATED");
        return order;
    }

    /** Returns the cycle. */
    public JsonNode lock(JsonNode period) {
        return api.post(Api.CYCLES, period.<ObjectNode>deepCopy().put("group", id))
                .expect(201)
                .json();
    }

    /** A charge for INTERNET in June 2027. */
    public ObjectNode fee(String chargeId, String amount) {
        return Cycles.charge(id, "INTERNET", amount, "EUR").put("id", chargeId).setAll(month(6));
    }

    public Request recording(String query, JsonNode... charges) {
        return api.request("POST", Api.CHARGES + query).json(Cycles.charges(charges));
    }

    public Response record(String query, JsonNode... charges) {
        return recording(query, charges).send();
    }

    /** These fields of each recorded line. */
    public List<String> lines(String filter, String... fields) {
        return Importer.lines(api.all(Api.CHARGES + "?clientId=" + id + filter), fields);
    }

    public List<String> credits() {
        return api.all(Api.CREDITS + "?clientId=" + id).stream()
                .map(credit -> credit.get("used").asText() + " used, "
                        + credit.get("unused").asText() + " unused")
                .toList();
    }
}
