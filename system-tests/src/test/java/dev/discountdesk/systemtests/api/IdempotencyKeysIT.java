package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdempotencyKeysIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.process(Stack.ORDER_SERVICE).api();
    private final String key = Api.uniqueId();
    private final JsonNode refused = order(key, percent("TV", "LOYALTY", "10", "2027-03-01", "2027-03-31"));

    @Test
    void aKeyThatSavedAnOrderCannotAlsoCreateAndSubmitIt() {
        String id = create("?submit=false", key).send().expect(201).at("/id");

        Problems.expect(create("", key).send(), 422, "IDEMPOTENCY_KEY_REUSED");
        assertThat(create("?submit=false", key).send().at("/id")).isEqualTo(id);
        assertThat(submit(id).expect(200).at("/submission")).isEqualTo("1");
    }

    @Test
    void aKeyAsTheReleaseStoredItStillFindsItsOrder() throws SQLException {
        String id = api.post(ORDERS + "?submit=false", refused).expect(201).at("/id");
        String content =
                "{\"clientId\":\"" + key + "\",\"items\":[{\"action\":\"ADD\",\"service\":\"TV\",\"type\":\"LOYALTY\","
                        + "\"percent\":\"10\",\"from\":\"2027-03-01\",\"to\":\"2027-03-31\"}]}";
        try (Connection orders = stack.database("orders")) {
            storeKey(orders, content, id);
        }

        assertThat(create("?submit=false", key).send().expect(201).at("/id")).isEqualTo(id);
        assertThat(create("", key).send().expect(201).at("/id")).isEqualTo(id);
    }

    @Test
    void aRepeatedSubmitDoesNotSubmitARefusedOrderAgain() {
        String id = api.decide(refused).get("id").asText();
        String other = api.decide(refused).get("id").asText();

        JsonNode first = submit(id).expect(200).json();

        assertThat(first.get("submission").asInt()).isEqualTo(2);
        assertThat(submit(id).expect(200).json()).isEqualTo(first);
        Problems.expect(submit(other), 422, "IDEMPOTENCY_KEY_REUSED");
    }

    @Test
    void aHeldKeyDelaysOnlyItsOwnCallers() throws SQLException {
        List<CompletableFuture<Response>> held;
        try (Connection holder = stack.database("orders")) {
            holder.setAutoCommit(false);
            storeKey(holder, "another request", UUID.randomUUID().toString());
            held = Stream.generate(() -> create("?submit=false", key).sendAsync())
                    .limit(20)
                    .toList();

            for (int other = 0; other < 5; other++) {
                create("?submit=false", key + other).send().expect(201);
                api.post(ORDERS + "?submit=false", refused).expect(201);
            }

            assertThat(held).noneMatch(CompletableFuture::isDone);
            holder.rollback();
        }
        assertThat(held.stream()
                        .map(answer -> answer.join().expect(201).at("/id"))
                        .distinct())
                .hasSize(1);
    }

    private Request create(String query, String idempotencyKey) {
        return api.request("POST", ORDERS + query)
                .header("Idempotency-Key", idempotencyKey)
                .json(refused);
    }

    private Response submit(String id) {
        return api.request("POST", ORDERS + "/" + id + "/submit")
                .header("Idempotency-Key", key)
                .preferWait(30)
                .send();
    }

    private void storeKey(Connection orders, String content, String orderId) throws SQLException {
        try (PreparedStatement insert =
                orders.prepareStatement("insert into idempotency_key (caller, key, fingerprint, resource_id)"
                        + " values ('', ?, encode(sha256(convert_to(?, 'UTF8')), 'hex'), ?::uuid)")) {
            insert.setString(1, key);
            insert.setString(2, content);
            insert.setString(3, orderId);
            insert.executeUpdate();
        }
    }
}
