package dev.discountdesk.systemtests.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.StubService;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A partner that gets every verdict. Until it is repaired it fails those of one client, whose deliveries are parked. */
final class Webhook implements AutoCloseable {
    static final String DELIVERIES = "/api/v1/deliveries";

    private final StubService server = new StubService();
    private final List<JsonNode> accepted = new CopyOnWriteArrayList<>();
    private volatile boolean isRepaired;

    Webhook() {
        server.on("POST /", call -> {
            if (!isRepaired && call.json().at("/data/clientId").asText().equals(SettledData.GLOBEX)) {
                return new StubService.Answer(500, "{}");
            }
            accepted.add(call.json());
            return StubService.Answer.ok("{}");
        });
    }

    /** Nothing is pruned, however old the recording gets. */
    Map<String, String> settings() {
        return Map.of(
                "DISCOUNT_DESK_WEBHOOKS_CRM_URL", server.url() + "/",
                "DISCOUNT_DESK_WEBHOOKS_CRM_SECRET",
                        "whsec_" + Base64.getEncoder().encodeToString(new byte[32]),
                "DISCOUNT_DESK_WEBHOOKS_CRM_TYPES", "OrderValidated,OrderInvalidated",
                "DISCOUNT_DESK_DELIVERY_PARK_AFTER", "3s",
                "DISCOUNT_DESK_DELIVERY_KEEP", "36500d");
    }

    void repair() {
        isRepaired = true;
    }

    List<JsonNode> accepted() {
        return List.copyOf(accepted);
    }

    @Override
    public void close() {
        server.close();
    }
}
