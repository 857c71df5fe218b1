package dev.discountdesk.systemtests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Event;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What an outsider saw of some clients: the answers it was given, then the lists and the topics.
 *
 * @param acknowledged the id that each order was given, by the reference that its sender made up for it
 * @param eventsKeptSince orders submitted before this may have lost their events with Kafka's data
 * @param statementsAtLock the statement of each cycle when it was first seen LOCKED, by cycle id
 * @param places the {@code maxClients} of each type that had one
 */
record History(
        Map<String, Acknowledgement> acknowledged,
        List<JsonNode> orders,
        List<JsonNode> discounts,
        List<Event> verdicts,
        List<Event> discountEvents,
        Instant eventsKeptSince,
        Map<String, List<JsonNode>> statementsAtLock,
        Map<String, List<JsonNode>> statementsNow,
        BillingHistory billing,
        ChargeHistory charges,
        Map<String, Integer> places) {

    /** Of clients that never left DEFAULT, cycles that were never voided, and no charge or campaign. */
    History(
            Map<String, Acknowledgement> acknowledged,
            List<JsonNode> orders,
            List<JsonNode> discounts,
            List<Event> verdicts,
            List<Event> discountEvents,
            Instant eventsKeptSince,
            Map<String, List<JsonNode>> statementsAtLock,
            Map<String, List<JsonNode>> statementsNow) {
        this(
                acknowledged,
                orders,
                discounts,
                verdicts,
                discountEvents,
                eventsKeptSince,
                statementsAtLock,
                statementsNow,
                BillingHistory.NONE,
                ChargeHistory.NONE,
                Map.of());
    }

    record Acknowledgement(String orderId, int items) {}

    List<JsonNode> validatedOrders() {
        return orders.stream().filter(History::isValidated).toList();
    }

    boolean mustHaveEvents(JsonNode order) {
        return Instant.parse(order.get("submittedAt").asText()).isAfter(eventsKeptSince);
    }

    static boolean isValidated(JsonNode order) {
        return order.get("state").asText().equals("VALIDATED");
    }

    static boolean isEnd(JsonNode item) {
        return item.path("action").asText().equals("END");
    }
}
