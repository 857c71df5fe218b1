package dev.discountdesk.systemtests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The promises. It knows the public contract and nothing of how the product keeps it. */
final class Checker {
    enum Promise {
        EVERY_ORDER_ONCE_WITH_A_VERDICT(Checker::orders),
        ONE_VERDICT_PER_SUBMISSION(Checker::verdicts),
        DISCOUNTS_ARE_THE_EFFECT_OF_VALIDATED_ORDERS(
                history -> Stream.concat(Effects.breaches(history), DiscountEvents.breaches(history))),
        NO_OVERLAP(Checker::overlaps),
        LOCKED_STATEMENTS_STAY(Checker::statements),
        CYCLES_COVER_THEIR_GROUP_AND_NO_MORE(Coverage::breaches),
        EVERY_CHARGE_ONCE_AT_ITS_PRICE(Lines::breaches),
        CAMPAIGNS_GIVE_THEIR_PLACES_AND_NO_MORE(Checker::places);

        private final Function<History, Stream<String>> breaches;

        Promise(Function<History, Stream<String>> breaches) {
            this.breaches = breaches;
        }
    }

    record Breach(Promise promise, String detail) {}

    private Checker() {}

    static List<Breach> check(History history) {
        return Stream.of(Promise.values())
                .flatMap(
                        promise -> promise.breaches.apply(history).limit(10).map(detail -> new Breach(promise, detail)))
                .toList();
    }

    private static Stream<String> orders(History history) {
        List<String> breaches = new ArrayList<>();
        Map<String, List<JsonNode>> byReference = history.orders().stream()
                .collect(Collectors.groupingBy(order -> order.get("reference").asText()));
        byReference.forEach((reference, copies) -> {
            if (copies.size() > 1) {
                breaches.add(reference + " exists " + copies.size() + " times");
            }
            copies.stream()
                    .filter(order -> !Api.isDecided(order))
                    .forEach(order -> breaches.add("no verdict: " + order));
        });
        history.acknowledged().forEach((reference, promised) -> {
            boolean whole = byReference.getOrDefault(reference, List.of()).stream()
                    .anyMatch(order -> order.get("id").asText().equals(promised.orderId())
                            && order.get("items").size() == promised.items());
            if (!whole) {
                breaches.add(reference + " is lost or incomplete: " + promised);
            }
        });
        return breaches.stream();
    }

    /** What must be the same in every copy of a verdict. */
    private record Published(String eventId, String type, String submissionId, JsonNode violations) {}

    private static Stream<String> verdicts(History history) {
        Map<String, Set<Published>> bySubmission = new HashMap<>();
        for (Event event : history.verdicts()) {
            JsonNode data = event.data();
            bySubmission
                    .computeIfAbsent(submissionOf(data, "orderId"), key -> new HashSet<>())
                    .add(new Published(
                            event.id(), event.type(), data.get("submissionId").asText(), data.get("violations")));
        }
        List<String> breaches = new ArrayList<>();
        bySubmission.forEach((submission, versions) -> {
            if (versions.size() > 1) {
                breaches.add(submission + " has several verdicts: " + versions);
            }
        });
        for (JsonNode order : history.orders().stream().filter(Api::isDecided).toList()) {
            Set<Published> published = bySubmission.getOrDefault(submissionOf(order, "id"), Set.of());
            String type = History.isValidated(order) ? "OrderValidated" : "OrderInvalidated";
            if (published.isEmpty() && history.mustHaveEvents(order)) {
                breaches.add("no verdict was published for " + order);
            } else if (!published.stream()
                    .allMatch(verdict ->
                            verdict.type().equals(type) && verdict.violations().equals(order.get("violations")))) {
                breaches.add(order + " disagrees with " + published);
            }
        }
        return breaches.stream();
    }

    private static String submissionOf(JsonNode node, String idField) {
        return node.get(idField).asText() + "#" + node.get("submission").asInt();
    }

    private static Stream<String> overlaps(History history) {
        List<Span> spans = history.discounts().stream()
                .map(Span::of)
                .sorted(Comparator.comparing(Span::track).thenComparing(Span::from))
                .toList();
        return IntStream.range(1, spans.size())
                .filter(next ->
                        spans.get(next - 1).track().equals(spans.get(next).track())
                                && spans.get(next - 1).contains(spans.get(next).from()))
                .mapToObj(next -> spans.get(next - 1) + " overlaps " + spans.get(next));
    }

    private static Stream<String> statements(History history) {
        return history.statementsAtLock().entrySet().stream()
                .filter(cycle ->
                        !cycle.getValue().equals(history.statementsNow().get(cycle.getKey())))
                .map(cycle -> "cycle " + cycle.getKey() + " was " + cycle.getValue() + " and is "
                        + history.statementsNow().get(cycle.getKey()));
    }

    /** A place may have been freed since a refusal, so SOLD_OUT is held to all who ever had one. */
    private static Stream<String> places(History history) {
        List<String> breaches = new ArrayList<>();
        history.places().forEach((type, places) -> {
            Predicate<JsonNode> isFor =
                    order -> Json.texts(order.get("items"), "type").contains(type);
            long holders = clientsOf(history.discounts().stream()
                    .filter(discount -> discount.get("type").asText().equals(type)));
            long everHolders = clientsOf(history.validatedOrders().stream().filter(isFor));
            boolean wasSoldOut = history.orders().stream()
                    .filter(isFor)
                    .anyMatch(
                            order -> Json.texts(order.get("violations"), "code").contains("SOLD_OUT"));
            if (holders > places) {
                breaches.add(type + " has " + places + " places and " + holders + " clients");
            }
            if (wasSoldOut && everHolders < places) {
                breaches.add(type + " was sold out with " + everHolders + " of " + places + " places taken");
            }
        });
        return breaches.stream();
    }

    private static long clientsOf(Stream<JsonNode> ordersOrDiscounts) {
        return ordersOrDiscounts.map(each -> each.get("clientId")).distinct().count();
    }
}
