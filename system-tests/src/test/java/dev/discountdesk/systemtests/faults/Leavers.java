package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.cluster.Databases;
import dev.discountdesk.systemtests.support.Deployment;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Tables;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/**
 * Clients who order a campaign's discount, and are erased while an order may still be on its way. The {@link Checker}
 * cannot judge them, since it knows an order by its reference.
 */
final class Leavers {

    static final String CAMPAIGN = "LAUNCH";

    private final Deployment deployment;
    private final Api api;
    private final Caller caller;
    private final String marker = "personal" + Api.uniqueId();
    private final Queue<String> staying = new ConcurrentLinkedQueue<>();
    private final Queue<String> erased = new ConcurrentLinkedQueue<>();

    Leavers(Deployment deployment, int count) {
        this.deployment = deployment;
        api = deployment.api();
        caller = new Caller(api);
        Stream.generate(api::newClient).limit(count).forEach(staying::add);
    }

    /** The next one orders twice, so that the erasure mostly finds one order decided and races the other. */
    void orderAndErase() {
        String client = staying.poll();
        if (client != null) {
            caller.submit(order(client, "TV"), 2);
            caller.submit(order(client, "INTERNET"), 0);
            caller.insist(api.request("POST", Api.CLIENTS + "/" + client + "/erase"));
            erased.add(client);
        }
    }

    /** Gives how many were erased. The load must have finished. */
    int verify(int places) {
        assertThat(caller.misbehaviour()).isEmpty();
        List<JsonNode> orders = caller.acknowledged().values().stream()
                .map(order -> api.awaitVerdict(order.orderId()))
                .toList();
        assertThat(orders)
                .anyMatch(order -> Json.texts(order.get("violations"), "code").contains("SOLD_OUT"));
        assertThat(api.all(Api.DISCOUNTS + "?type=" + CAMPAIGN).stream()
                        .map(discount -> discount.get("clientId"))
                        .distinct())
                .as("the campaign's clients, who keep their places when they are erased")
                .hasSize(places);
        await("every erasure")
                .atMost(Duration.ofMinutes(2))
                .untilAsserted(() -> assertThat(erased)
                        .allMatch(client -> api.get(Api.CLIENTS + "/" + client)
                                .at("/erasure/finished")
                                .equals("true")));
        for (String database : Databases.NAMES) {
            assertThat(new Tables(() -> deployment.database(database)).columnsHolding(marker))
                    .isEmpty();
        }
        return erased.size();
    }

    private ObjectNode order(String client, String service) {
        return Orders.order(client, Orders.percent(service, CAMPAIGN, "50", "1999-01-01", "1999-01-31"))
                .put("reason", marker);
    }
}
