package dev.discountdesk.systemtests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds the discounts against the VALIDATED orders. The order in which those were decided is not promised across a loss
 * of Kafka's data, so this keeps accounts instead of replaying them: every ADD is a discount, less its tail; every lost
 * tail begins at an END; and every END lies in a lost tail.
 */
final class Effects {
    private record Grant(String orderId, String track, LocalDate from) {}

    private record Cut(String track, LocalDate day) {}

    private final Map<Grant, JsonNode> unexplained = new HashMap<>();
    private final Map<Cut, Integer> ends = new HashMap<>();
    private final List<Span> lostTails = new ArrayList<>();
    private final List<String> breaches = new ArrayList<>();

    private Effects() {}

    static Stream<String> breaches(History history) {
        Effects effects = new Effects();
        history.discounts().forEach(effects::addDiscount);
        history.validatedOrders().forEach(order -> order.get("items").forEach(item -> effects.addItem(order, item)));
        effects.unexplained
                .values()
                .forEach(discount -> effects.breaches.add("no VALIDATED order granted " + discount));
        effects.balanceEnds();
        return effects.breaches.stream();
    }

    private void addDiscount(JsonNode discount) {
        Span span = Span.of(discount);
        if (unexplained.put(new Grant(discount.get("orderId").asText(), span.track(), span.from()), discount) != null) {
            breaches.add("granted twice: " + discount);
        }
    }

    private void addItem(JsonNode order, JsonNode item) {
        Span asked = Span.of(order.get("clientId").asText(), item);
        if (History.isEnd(item)) {
            ends.merge(new Cut(asked.track(), asked.from()), 1, Integer::sum);
            return;
        }
        JsonNode discount = unexplained.remove(new Grant(order.get("id").asText(), asked.track(), asked.from()));
        LocalDate lastDay =
                discount == null ? asked.from().minusDays(1) : Span.of(discount).to();
        if (discount != null && (lastDay.isAfter(asked.to()) || !worth(discount).equals(worth(item)))) {
            breaches.add(discount + " is not what was ordered: " + item);
        }
        if (lastDay.isBefore(asked.to())) {
            lostTails.add(new Span(asked.track(), lastDay.plusDays(1), asked.to()));
        }
    }

    private void balanceEnds() {
        lostTails.stream()
                .collect(Collectors.groupingBy(tail -> new Cut(tail.track(), tail.from()), Collectors.counting()))
                .forEach((cut, tails) -> {
                    if (tails > ends.getOrDefault(cut, 0)) {
                        breaches.add("ordered days are missing, and no END removed them: " + cut);
                    }
                });
        ends.forEach((cut, count) -> {
            if (count
                    > lostTails.stream()
                            .filter(tail -> tail.track().equals(cut.track()) && tail.contains(cut.day()))
                            .count()) {
                breaches.add("a VALIDATED END removed nothing: " + cut);
            }
        });
    }

    private static List<String> worth(JsonNode node) {
        return Stream.of("percent", "amount", "currency")
                .map(field -> node.path(field).asText(""))
                .toList();
    }
}
