package dev.discountdesk.systemtests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * The part of a {@link History} that is about recorded charges.
 *
 * @param answered every line of every answer, repeats included
 * @param counting the lines that count at the end, each client's in the order recorded
 */
record ChargeHistory(List<JsonNode> answered, List<JsonNode> counting, List<JsonNode> voided) {
    static final ChargeHistory NONE = new ChargeHistory(List.of(), List.of(), List.of());
}
