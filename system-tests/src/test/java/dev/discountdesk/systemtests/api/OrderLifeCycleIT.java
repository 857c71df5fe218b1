package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OrderLifeCycleIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final int year = stack.claimYear();
    private final String client = api.newClient();
    private final ObjectNode sound = order(client, percent("TV", "LOYALTY", "10", year + "-03-01", year + "-03-31"));
    private final ObjectNode faulty =
            order(client, percent("RADIO", "LOYALTY", "10", year + "-03-01", year + "-03-31"));

    @Test
    void anOrderIsADraftUntilItsVerdictIsIn() {
        Response accepted = api.post(ORDERS, sound).expect(202);

        assertThat(accepted.at("/state")).isEqualTo("DRAFT");
        assertThat(accepted.at("/submittedAt")).isNotEmpty();
        assertThat(accepted.header("Location")).isEqualTo(ORDERS + "/" + accepted.at("/id"));
        assertThat(moves(accepted.json())).containsExactly("self", "history");
        assertThat(api.awaitVerdict(accepted.at("/id")).get("state").asText()).isEqualTo("VALIDATED");
    }

    @Test
    void aValidatedOrderIsFinal() {
        JsonNode validated = api.decide(sound);
        String path = validated.at("/links/self/href").asText();

        assertThat(moves(validated)).containsExactly("self", "history", "reverse");
        assertThat(List.of(api.put(path, faulty), api.delete(path), submit(path)))
                .allSatisfy(answer -> Problems.expect(answer, 409, "ORDER_STATE_CONFLICT"));
        assertThat(api.get(path).json()).isEqualTo(validated);
    }

    @Test
    void anInvalidOrderIsCorrectedAndItsHistoryTellsHow() {
        JsonNode refused = api.decide(faulty);
        String path = refused.at("/links/self/href").asText();
        assertThat(moves(refused)).containsExactly("self", "history", "edit", "submit", "withdraw");

        JsonNode edited = api.put(path, sound).expect(200).json();
        assertThat(edited.get("state").asText()).isEqualTo("DRAFT");
        assertThat(edited.get("violations")).isEmpty();
        assertThat(edited.hasNonNull("submittedAt") || edited.hasNonNull("decidedAt"))
                .isFalse();
        Problems.expect(api.delete(path), 409, "ORDER_STATE_CONFLICT");

        Response decided = submit(path).expect(200);
        assertThat(decided.at("/state")).isEqualTo("VALIDATED");
        assertThat(decided.at("/submission")).isEqualTo("2");

        List<JsonNode> history = api.all(path + "/history");
        assertThat(history)
                .extracting(entry -> entry.get("event").asText())
                .containsExactly("CREATED", "SUBMITTED", "INVALIDATED", "EDITED", "SUBMITTED", "VALIDATED");
        assertThat(history)
                .extracting(entry -> Instant.parse(entry.get("at").asText()))
                .isSorted();
        assertThat(history)
                .extracting(entry -> entry.get("by").asText())
                .containsOnly("anonymous", "validation-service");
        assertThat(history.get(1).get("items")).isEqualTo(refused.get("items"));
        assertThat(history.get(2).get("violations")).isEqualTo(refused.get("violations"));
        assertThat(history.get(3).get("items")).isEqualTo(edited.get("items"));
    }

    @Test
    void anInvalidOrderPassesUnchangedOnceItsObstacleIsGone() {
        JsonNode cycle = api.recordCycle(year + "-03-01", year + "-03-31");
        JsonNode refused = api.decide(sound);
        Cycles.makeVoid(api, cycle).expect(200);

        assertThat(refused.at("/violations/0/conflict/id")).isEqualTo(cycle.get("id"));
        assertThat(submit(refused.at("/links/self/href").asText()).expect(200).at("/state"))
                .isEqualTo("VALIDATED");
    }

    @Test
    void aRepeatedSubmitDoesNotSubmitARefusedOrderAgain() {
        Function<String, Response> submitOnce = id -> api.request("POST", ORDERS + "/" + id + "/submit")
                .header("Idempotency-Key", client)
                .preferWait(30)
                .send();
        String id = api.decide(faulty).get("id").asText();
        String other = api.decide(faulty).get("id").asText();

        JsonNode first = submitOnce.apply(id).expect(200).json();

        assertThat(first.get("submission").asInt()).isEqualTo(2);
        assertThat(submitOnce.apply(id).expect(200).json()).isEqualTo(first);
        Problems.expect(submitOnce.apply(other), 422, "IDEMPOTENCY_KEY_REUSED");
    }

    @Test
    void aGrantLeavesTheTagOfItsClientValid() {
        String path = Api.CLIENTS + "/" + client;
        String tag = api.get(path).header("ETag");
        api.decide(sound);

        api.request("PUT", path)
                .header("If-Match", tag)
                .json(Api.profile(client, "EUR", "TV"))
                .send()
                .expect(200);
    }

    @Test
    void aPreviewStoresNothing() {
        assertThat(api.post(ORDERS + "/preview", sound).expect(200).at("/valid"))
                .isEqualTo("true");

        assertThat(api.all(ORDERS + "?clientId=" + client)).isEmpty();
        assertThat(api.discountsOf(client)).isEmpty();
    }

    @Test
    void ordersAreListedNewestFirstByClientStateAndReference() {
        JsonNode validated = api.decide(sound);
        JsonNode refused = api.decide(faulty.put("reference", "'; -- " + client));
        JsonNode draft = api.post(ORDERS + "?submit=false", sound).json();
        String ofClient = ORDERS + "?clientId=" + client;

        Response page = api.get(ofClient + "&limit=2");
        assertThat(page.json().get("items")).containsExactly(draft, refused);
        assertThat(api.get(ofClient + "&after=" + page.at("/next")).json().get("items"))
                .containsExactly(validated);
        assertThat(api.all(ofClient + "&state=VALIDATED")).containsExactly(validated);
        assertThat(api.all(ORDERS + "?reference=" + Api.encode("'; -- " + client)))
                .containsExactly(refused);
    }

    private Response submit(String path) {
        return api.request("POST", path + "/submit")
                .preferWait(30)
                .bytes("text/plain", "ignored".getBytes(UTF_8))
                .send();
    }

    private static List<String> moves(JsonNode order) {
        return order.get("links").propertyStream().map(Map.Entry::getKey).toList();
    }
}
