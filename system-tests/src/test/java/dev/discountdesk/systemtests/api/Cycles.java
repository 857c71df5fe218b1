package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CYCLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import java.util.List;

/** For tests that need the calendar to themselves, because their dates are given. */
final class Cycles {
    private Cycles() {}

    static void voidAll(Api api) {
        api.all(CYCLES).stream()
                .filter(cycle -> !cycle.get("state").asText().equals("VOID"))
                .forEach(cycle -> makeVoid(api, cycle).expect(200));
    }

    static Response makeVoid(Api api, JsonNode cycle) {
        return api.post(pathOf(cycle) + "/void", Json.object().put("reason", "Recorded by mistake"));
    }

    static String pathOf(JsonNode cycle) {
        return CYCLES + "/" + cycle.get("id").asText();
    }

    static ObjectNode charges(JsonNode... charges) {
        ObjectNode body = Json.object();
        body.putArray("charges").addAll(List.of(charges));
        return body;
    }

    static ObjectNode charge(String clientId, String service, String amount, String currency) {
        return Json.object()
                .put("clientId", clientId)
                .put("service", service)
                .put("amount", amount)
                .put("currency", currency);
    }
}
