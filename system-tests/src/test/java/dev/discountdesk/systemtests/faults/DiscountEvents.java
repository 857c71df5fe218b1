package dev.discountdesk.systemtests.faults;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Holds {@code clients.discounts} against the orders and the discounts: one event a change, and the last one is true. */
final class DiscountEvents {
    private DiscountEvents() {}

    static Stream<String> breaches(History history) {
        Map<String, Event> firstCopies = new LinkedHashMap<>();
        history.discountEvents().forEach(event -> firstCopies.putIfAbsent(event.id(), event));

        Map<String, List<String>> typesByOrder = new HashMap<>();
        Map<String, JsonNode> lastByDiscount = new HashMap<>();
        for (Event event : firstCopies.values()) {
            JsonNode data = event.data();
            typesByOrder
                    .computeIfAbsent(data.get("orderId").asText(), id -> new ArrayList<>())
                    .add(event.type());
            lastByDiscount.put(data.get("id").asText(), data);
        }

        List<String> breaches = new ArrayList<>();
        for (JsonNode order : history.validatedOrders()) {
            List<String> published =
                    requireNonNullElse(typesByOrder.remove(order.get("id").asText()), List.of());
            List<String> due = order.get("items")
                    .valueStream()
                    .map(item -> History.isEnd(item) ? "DiscountEnded" : "DiscountGranted")
                    .sorted()
                    .toList();
            if (history.mustHaveEvents(order)
                    && !published.stream().sorted().toList().equals(due)) {
                breaches.add("order " + order.get("id") + " made " + due.size() + " changes, but its events are "
                        + published);
            }
        }
        typesByOrder.forEach(
                (orderId, types) -> breaches.add("order " + orderId + " is not VALIDATED, but has events " + types));
        for (JsonNode discount : history.discounts()) {
            JsonNode last = lastByDiscount.get(discount.get("id").asText());
            if (last != null
                    && (last.path("removed").asBoolean() || !Span.of(last).equals(Span.of(discount)))) {
                breaches.add(discount + " is not as its last event says: " + last);
            }
        }
        return breaches.stream();
    }
}
