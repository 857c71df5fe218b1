package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A full page of the largest entries would not fit into a service's heap, so such a page ends early. */
@Tag("full")
class LargePagesIT {
    private final Api api = Stack.shared().api();

    @Test
    void aPageOfTheLargestOrdersOrOfTheirHistoryEndsEarly() {
        String client = Api.uniqueId();
        JsonNode item = percent("S".repeat(64), "T".repeat(64), "10", "2027-03-01", "2027-03-31");
        JsonNode largest = order(client, Collections.nCopies(500, item).toArray(JsonNode[]::new));
        List<String> paths = Stream.generate(() ->
                        api.post(ORDERS + "?submit=false", largest).expect(201).header("Location"))
                .limit(25)
                .toList();
        IntStream.range(1, 25).forEach(edit -> api.put(paths.get(0), largest).expect(200));

        assertThat(entriesAcrossShortPages(ORDERS + "?clientId=" + client, "id"))
                .hasSize(25)
                .doesNotHaveDuplicates();
        assertThat(entriesAcrossShortPages(paths.get(0) + "/history", "event"))
                .hasSize(25)
                .containsOnlyOnce("CREATED");
    }

    @Test
    void aPageOfRefusedOrdersIsBoundedInBytesThoughItsItemsAreFew() {
        String client = api.newClient();
        JsonNode item = percent("S".repeat(64), "T".repeat(64), "100", "2027-03-01", "2027-03-31");
        JsonNode refused = order(client, Collections.nCopies(500, item).toArray(JsonNode[]::new));
        IntStream.range(0, 4).forEach(n -> api.decide(refused));

        assertThat(api.get(ORDERS + "?clientId=" + client).expect(200).bytes().length)
                .isLessThan(1 << 20);
        assertThat(entriesAcrossShortPages(ORDERS + "?clientId=" + client, "id"))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    private List<String> entriesAcrossShortPages(String list, String field) {
        List<JsonNode> all = api.all(list);
        assertThat(api.get(list).json().get("items").size()).isBetween(1, all.size() - 1);
        return all.stream().map(entry -> entry.get(field).asText()).toList();
    }
}
