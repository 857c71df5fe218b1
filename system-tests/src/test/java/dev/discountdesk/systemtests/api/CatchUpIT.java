package dev.discountdesk.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Deployment;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The recipe of docs/events.md for a copy of the discounts, on real events. */
@Tag("full")
class CatchUpIT {
    private static final String NO_END = "9999-12-31";
    private static final String REMOVED = "";

    private final Deployment deployment = Stack.shared();
    private final Api api = deployment.api();

    @Test
    void aCopyEndsUpRightWhateverIsRepeatedOrLate() {
        String client = api.newClient();
        api.decide(Orders.order(
                client,
                Orders.percent("TV", "SHORTENED", "5", "1999-01-01", "1999-12-31"),
                Orders.percent("TV", "REMOVED", "5", "1999-01-01", "1999-12-31")));
        List<JsonNode> sources = new ArrayList<>(api.discountsOf(client));
        api.decide(Orders.order(
                client, Orders.end("TV", "SHORTENED", "1999-07-01"), Orders.end("TV", "REMOVED", "1999-01-01")));
        api.decide(Orders.order(client, Orders.end("TV", "SHORTENED", "1999-04-01")));
        deployment.topics().awaitEvents(Topics.DISCOUNTS, client, 5).forEach(event -> sources.add(event.data()));
        sources.addAll(List.copyOf(sources));
        String shortened = api.discountsOf(client).get(0).get("id").asText();

        Random random = new Random(1);
        for (int attempt = 0; attempt < 20; attempt++) {
            Collections.shuffle(sources, random);
            assertThat(lastDaysById(sources)).containsExactly(Map.entry(shortened, "1999-03-31"));
        }
    }

    private static Map<String, String> lastDaysById(List<JsonNode> sources) {
        Map<String, String> copy = new HashMap<>();
        for (JsonNode discount : sources) {
            String lastDay = discount.path("removed").asBoolean()
                    ? REMOVED
                    : discount.path("to").asText(NO_END);
            copy.merge(
                    discount.get("id").asText(),
                    lastDay,
                    (known, given) -> known.compareTo(given) <= 0 ? known : given);
        }
        copy.values().removeIf(REMOVED::equals);
        return copy;
    }
}
