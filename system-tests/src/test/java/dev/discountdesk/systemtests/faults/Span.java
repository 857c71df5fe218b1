package dev.discountdesk.systemtests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;

/** The days of a discount or of an ADD item, on one type of one service of one client. */
record Span(String track, LocalDate from, LocalDate to) {

    static Span of(String clientId, JsonNode item) {
        return new Span(
                clientId + "/" + item.get("service").asText() + "/"
                        + item.get("type").asText(),
                LocalDate.parse(item.get("from").asText()),
                item.hasNonNull("to") ? LocalDate.parse(item.get("to").asText()) : LocalDate.MAX);
    }

    static Span of(JsonNode discount) {
        return of(discount.get("clientId").asText(), discount);
    }

    boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }
}
