package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class DraftsTest extends RouteTest {
    private final String client = Api.uniqueId();
    private final JsonNode sound = order(client, percent("TV", "LOYALTY", "10", "2027-03-01", "2027-03-31"));
    private final JsonNode faulty = order(client, percent("RADIO", "LOYALTY", "10", "2027-03-01", "2027-03-31"));

    @Test
    void aSavedDraftMayBreakAnyRuleAndIsDiscardedWithoutATrace() {
        Response saved = api().post(ORDERS + "?submit=false", faulty).expect(201);
        String path = saved.header("Location");

        assertThat(saved.at("/submission")).isEqualTo("0");
        assertThat(moves(saved.json())).containsExactly("self", "history", "edit", "submit", "discard", "withdraw");
        api().delete(path).expect(204);
        Problems.expect(api().get(path), 404, "ORDER_NOT_FOUND");
        Problems.expect(api().get(path + "/history"), 404, "ORDER_NOT_FOUND");
    }

    @Test
    void anEditOfAnOlderVersionIsRefused() {
        String path = api().post(ORDERS + "?submit=false", faulty).expect(201).header("Location");
        String read = api().get(path).header("ETag");

        api().request("PUT", path).header("If-Match", read).json(sound).send().expect(200);

        Problems.expect(
                api().request("PUT", path).header("If-Match", read).json(faulty).send(), 412, "PRECONDITION_FAILED");
        assertThat(api().get(path).at("/items/0/service")).isEqualTo("TV");
    }

    @Test
    void aKeyBelongsToOneBodyForGood() {
        Function<JsonNode, Response> save = body -> api().request("POST", ORDERS + "?submit=false")
                .header("Idempotency-Key", client)
                .json(body)
                .send();
        String path = save.apply(faulty).expect(201).header("Location");
        JsonNode edited = api().put(path, sound).expect(200).json();

        assertThat(save.apply(faulty).json()).isEqualTo(edited);
        Problems.expect(save.apply(sound), 422, "IDEMPOTENCY_KEY_REUSED");
        api().delete(path).expect(204);
        Problems.expect(save.apply(faulty), 410, "ORDER_DISCARDED");
    }

    private static List<String> moves(JsonNode order) {
        return order.get("links").propertyStream().map(Map.Entry::getKey).toList();
    }
}
