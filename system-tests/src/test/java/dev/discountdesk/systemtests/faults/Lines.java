package dev.discountdesk.systemtests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds the recorded lines to the answers and to the discounts. The {@link Biller} keeps the sums simple: a charge is for
 * one day, has at most one discount, and needs no rounding.
 */
final class Lines {
    private static final List<String> FIELDS =
            List.of("clientId", "id", "cycleId", "amount", "discount", "net", "recordedAt");

    private record DayOfAmount(JsonNode discountId, LocalDate day) {}

    private Lines() {}

    static Stream<String> breaches(History history) {
        return Stream.of(
                        lostOrChanged(history.charges()),
                        doubled(history.charges()),
                        inVoidCycles(history),
                        mispriced(history))
                .flatMap(found -> found);
    }

    private static Stream<String> lostOrChanged(ChargeHistory charges) {
        Set<List<String>> stored = Stream.concat(charges.counting().stream(), charges.voided().stream())
                .map(Lines::essenceOf)
                .collect(Collectors.toSet());
        return charges.answered().stream()
                .filter(line -> !stored.contains(essenceOf(line)))
                .map(line -> "lost or changed: " + line);
    }

    private static Stream<String> doubled(ChargeHistory charges) {
        Set<List<JsonNode>> ids = new HashSet<>();
        return charges.counting().stream()
                .filter(line -> !ids.add(List.of(line.get("clientId"), line.get("id"))))
                .map(line -> "recorded twice: " + line);
    }

    private static Stream<String> inVoidCycles(History history) {
        Set<String> voided = history.billing().voidsAnsweredAt().keySet();
        return Stream.concat(
                history.charges().counting().stream()
                        .filter(line -> voided.contains(line.get("cycleId").asText()))
                        .map(line -> "counts in a void cycle: " + line),
                history.charges().voided().stream()
                        .filter(line -> !voided.contains(line.get("cycleId").asText()))
                        .map(line -> "void in a live cycle: " + line));
    }

    private static Stream<String> mispriced(History history) {
        Map<String, List<JsonNode>> discountsByClient = history.discounts().stream()
                .collect(Collectors.groupingBy(
                        discount -> discount.get("clientId").asText()));
        Set<DayOfAmount> given = new HashSet<>();
        List<String> breaches = new ArrayList<>();
        for (JsonNode line : history.charges().counting()) {
            LocalDate day = LocalDate.parse(line.get("from").asText());
            BigDecimal due = discountsByClient.getOrDefault(line.get("clientId").asText(), List.of()).stream()
                    .filter(discount -> discount.get("service").equals(line.get("service"))
                            && Span.of(discount).contains(day))
                    .filter(discount ->
                            discount.hasNonNull("percent") || given.add(new DayOfAmount(discount.get("id"), day)))
                    .map(discount -> discount.hasNonNull("percent")
                            ? number(line, "amount")
                                    .multiply(number(discount, "percent"))
                                    .movePointLeft(2)
                            : number(discount, "amount").divide(BigDecimal.valueOf(BillRuns.DAYS)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            if (due.compareTo(number(line, "discount")) != 0) {
                breaches.add(due + " should have come off " + line);
            }
        }
        return breaches.stream();
    }

    private static List<String> essenceOf(JsonNode line) {
        return FIELDS.stream().map(field -> line.path(field).asText()).toList();
    }

    private static BigDecimal number(JsonNode node, String field) {
        return new BigDecimal(node.get(field).asText());
    }
}
