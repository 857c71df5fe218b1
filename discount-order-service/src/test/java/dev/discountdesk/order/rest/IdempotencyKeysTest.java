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
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class IdempotencyKeysTest extends RouteTest {
    private final String key = Api.uniqueId();
    private final JsonNode body = order(key, percent("TV", "LOYALTY", "10", "2027-03-01", "2027-03-31"));

    DataSource database;

    @Test
    void aKeyThatSavedAnOrderCannotAlsoCreateAndSubmitIt() {
        String id = create("?submit=false", key).send().expect(201).at("/id");

        Problems.expect(create("", key).send(), 422, "IDEMPOTENCY_KEY_REUSED");
        assertThat(create("?submit=false", key).send().at("/id")).isEqualTo(id);
        assertThat(api().request("POST", ORDERS + "/" + id + "/submit")
                        .header("Idempotency-Key", key)
                        .send()
                        .expect(202)
                        .at("/submission"))
                .isEqualTo("1");
    }

    @Test
    void aKeyAsTheReleaseStoredItStillFindsItsOrder() throws SQLException {
        String id = api().post(ORDERS + "?submit=false", body).expect(201).at("/id");
        String content =
                "{\"clientId\":\"" + key + "\",\"items\":[{\"action\":\"ADD\",\"service\":\"TV\",\"type\":\"LOYALTY\","
                        + "\"percent\":\"10\",\"from\":\"2027-03-01\",\"to\":\"2027-03-31\"}]}";
        try (Connection orders = database.getConnection()) {
            storeKey(orders, content, id);
        }

        assertThat(create("?submit=false", key).send().expect(201).at("/id")).isEqualTo(id);
        assertThat(create("", key).send().expect(201).at("/id")).isEqualTo(id);
    }

    @Test
    void aHeldKeyDelaysOnlyItsOwnCallers() throws SQLException {
        List<CompletableFuture<Response>> held;
        try (Connection holder = database.getConnection()) {
            holder.setAutoCommit(false);
            storeKey(holder, "another request", UUID.randomUUID().toString());
            held = Stream.generate(() -> create("?submit=false", key).sendAsync())
                    .limit(20)
                    .toList();

            for (int other = 0; other < 5; other++) {
                create("?submit=false", key + other).send().expect(201);
                api().post(ORDERS + "?submit=false", body).expect(201);
            }

            assertThat(held).noneMatch(CompletableFuture::isDone);
            holder.rollback();
        }
        assertThat(held.stream()
                        .map(answer -> answer.join().expect(201).at("/id"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aKeyBelongsToItsCaller() {
        List<String> ids = Stream.of("crm", "crm", "web-shop")
                .map(name -> as(name, "order-clerk")
                        .request("POST", ORDERS + "?submit=false")
                        .header("Idempotency-Key", key)
                        .json(body)
                        .send()
                        .expect(200, 201)
                        .at("/id"))
                .toList();

        assertThat(ids.get(0)).isEqualTo(ids.get(1)).isNotEqualTo(ids.get(2));
    }

    private Request create(String query, String idempotencyKey) {
        return api().request("POST", ORDERS + query)
                .header("Idempotency-Key", idempotencyKey)
                .json(body);
    }

    private void storeKey(Connection orders, String content, String orderId) throws SQLException {
        try (PreparedStatement insert =
                orders.prepareStatement("insert into idempotency_key (caller, key, fingerprint, resource_id)"
                        + " values ('id-of-staff', ?, encode(sha256(convert_to(?, 'UTF8')), 'hex'), ?::uuid)")) {
            insert.setString(1, key);
            insert.setString(2, content);
            insert.setString(3, orderId);
            insert.executeUpdate();
        }
    }
}
