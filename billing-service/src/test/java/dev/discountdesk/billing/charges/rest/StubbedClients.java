package dev.discountdesk.billing.charges.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.billing.Packed;
import dev.discountdesk.billing.rest.StubbedFence;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.StubService;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Stands in for client-service's clients and discounts, and gives just what it is asked for. */
final class StubbedClients {
    private final Map<String, String> groups = new ConcurrentHashMap<>();
    private final List<ObjectNode> discounts = new CopyOnWriteArrayList<>();

    StubbedClients(StubService peers) {
        peers.reset();
        StubbedFence.install(peers);
        peers.on(Packed.FACTS, this::facts);
        peers.on("GET /internal/credits", call -> {
            ObjectNode page = Json.object().putNull("next");
            page.putArray("items").addAll(credits().toList());
            return StubService.Answer.ok(page);
        });
        peers.on(
                "GET /internal/credits/.+",
                call -> credits()
                        .filter(credit ->
                                call.uri().getPath().endsWith(credit.get("id").asText()))
                        .findAny()
                        .map(StubService.Answer::ok)
                        .orElse(new StubService.Answer(404, "{}")));
    }

    /** It is billed in EUR, and has INTERNET and TV. */
    String add(String group) {
        String id = Api.uniqueId();
        groups.put(id, group);
        return id;
    }

    /** Gives the id of the discount, which is written as an order's item. */
    String grant(String client, JsonNode item) {
        String id = UUID.randomUUID().toString();
        ObjectNode discount =
                item.<ObjectNode>deepCopy().put("id", id).put("orderId", id).put("clientId", client);
        discounts.add(
                isCredit(discount) ? discount.put("to", discount.get("from").asText()) : discount);
        return id;
    }

    StubService.Answer facts(StubService.Call call) {
        boolean withCredits = call.uri().getQuery().contains("credits=true");
        ArrayNode found = Json.MAPPER.createArrayNode();
        for (JsonNode query : call.json()) {
            for (String id : query.get("clientIds")
                    .valueStream()
                    .map(JsonNode::asText)
                    .filter(groups::containsKey)
                    .toList()) {
                List<JsonNode> reaches = Json.list(query.get("reaches"));
                ObjectNode client =
                        found.addObject().put("id", id).put("version", 1).put("currency", "EUR");
                client.putArray("enabledServices").add("INTERNET").add("TV");
                client.putArray("disabledServices");
                client.putObject("billGroups")
                        .putArray("memberships")
                        .addObject()
                        .put("group", groups.get(id))
                        .putObject("period")
                        .put("from", "1900-01-01");
                client.putArray("discounts")
                        .addAll(discounts.stream()
                                .filter(discount ->
                                        discount.get("clientId").asText().equals(id))
                                .filter(discount ->
                                        reaches.stream().anyMatch(reach -> reaches(reach, discount, withCredits)))
                                .toList());
            }
        }
        return Packed.facts(found);
    }

    private static boolean reaches(JsonNode reach, JsonNode discount, boolean withCredits) {
        String service = discount.get("service").asText();
        boolean lasts = withCredits && discount.path("per").asText().equals("UNTIL_USED");
        return (service.equals("*") || service.equals(reach.get("service").asText()))
                && discount.get("from")
                                .asText()
                                .compareTo(reach.at("/period/to").asText("9999"))
                        <= 0
                && (lasts
                        || discount.path("to")
                                        .asText("9999")
                                        .compareTo(reach.at("/period/from").asText())
                                >= 0);
    }

    private Stream<ObjectNode> credits() {
        return discounts.stream().filter(StubbedClients::isCredit);
    }

    private static boolean isCredit(JsonNode discount) {
        return Set.of("ONCE", "UNTIL_USED").contains(discount.path("per").asText());
    }
}
