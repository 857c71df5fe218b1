package dev.discountdesk.testing;

import static dev.discountdesk.testing.Api.CYCLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Calls and request bodies for bill cycles and their pricing. */
public final class Cycles {
    private Cycles() {}

    /** For tests that need the calendar to themselves, because their dates are given. */
    public static void voidAll(Api api) {
        api.all(CYCLES).stream()
                .filter(cycle -> !cycle.get("state").asText().equals("VOID"))
                .forEach(cycle -> makeVoid(api, cycle).expect(200));
    }

    public static Response makeVoid(Api api, JsonNode cycle) {
        return api.post(pathOf(cycle) + "/void", Json.object().put("reason", "Recorded by mistake"));
    }

    public static String pathOf(JsonNode cycle) {
        return CYCLES + "/" + cycle.get("id").asText();
    }

    public static ObjectNode charges(JsonNode... charges) {
        ObjectNode body = Json.object();
        body.putArray("charges").addAll(List.of(charges));
        return body;
    }

    public static ObjectNode charge(String clientId, String service, String amount, String currency) {
        return Json.object()
                .put("clientId", clientId)
                .put("service", service)
                .put("amount", amount)
                .put("currency", currency);
    }
}
