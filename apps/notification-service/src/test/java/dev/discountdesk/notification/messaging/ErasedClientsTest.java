package dev.discountdesk.notification.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.platform.erasure.Scrubber;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.StubService.Answer;
import dev.discountdesk.testing.Tables;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ErasedClientsTest extends RouteTest {
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    private final String client = Api.uniqueId();
    private final String marker = "marker" + Api.uniqueId();

    @Inject
    EventConsumer consumer;

    @Inject
    Scrubber scrubber;

    DataSource database;
    private Tables tables;

    @BeforeEach
    void takeWebhooks() {
        tables = new Tables(database::getConnection);
        peers.on("POST /hook", call -> new Answer(200, ""));
    }

    @AfterEach
    void forgetDeliveries() {
        tables.run("delete from delivery");
        peers.reset();
    }

    @Test
    void aWebhookLosesItsTextAndALateOneNeverHasIt() {
        String data = "{\"reference\":\"%s\",\"clientId\":\"C\",\"reason\":\"\\\"%1$s\"}".formatted(marker);
        post("early", data);
        assertThat(tables.columnsHolding(marker)).containsExactly("delivery.body");

        erase(client);
        post("late", data);

        assertThat(tables.run("select body::json ->> 'data' from delivery where lane like ?", "%" + client))
                .hasSize(2)
                .containsOnly("{\"clientId\":\"C\",\"reason\":\"Erased\"}");
    }

    @Test
    void aMailIsDeletedAndALateOneIsNotStored() {
        mail(client, "");
        assertThat(tables.columnsHolding(marker)).contains("delivery.recipient");

        erase(client);
        mail(client, "");

        assertThat(tables.columnsHolding(marker)).isEmpty();
    }

    @Test
    void aSummaryStaysUntilAllWhoAskedForItAreErased() {
        String other = Api.uniqueId();
        String ofOneImport = ", \"importId\": \"" + UUID.randomUUID() + "\"";
        mail(client, ofOneImport);
        mail(other, ofOneImport);

        erase(client);
        assertThat(tables.columnsHolding(marker)).contains("delivery.recipient");

        erase(other);
        assertThat(tables.columnsHolding(marker)).isEmpty();
    }

    @Test
    void mailsOfThePreviousVersionAreScrubbedAndTheirLaneMovesOn() {
        tables.run("""
                insert into delivery (destination, message_id, lane, type, recipient, body, state, attempts, created_at, finished_at)
                values ('mail', 'sent', 'a', 'OrderConfirmation', '%s@example.com', '', 'DELIVERED', 1, now(), now()),
                    ('mail', 'parked', 'b', 'OrderConfirmation', '%1$s@example.com', '{"clientId":"%s"}', 'PARKED', 1, now(), null),
                    ('mail', 'others', 'b', 'OrderConfirmation', 'kept@example.com', '{"clientId":"B"}', 'QUEUED', 0, now(), null)
                """.formatted(marker, client));

        erase(client);

        assertThat(tables.columnsHolding(marker)).isEmpty();
        assertThat(tables.run("select concat_ws(' ', message_id, state, recipient) from delivery order by id"))
                .containsExactly("sent DELIVERED", "others PENDING kept@example.com");
    }

    @Test
    void findsAClientsRowsByIndex() {
        String manyOthers = """
                insert into delivery (destination, message_id, lane, type, recipient, knows_clients, body, state, attempts, created_at)
                select destination, n, prefix || n % 1000, 'Any', recipient, true, '{"reference":"text"}', 'QUEUED', 0, now()
                from generate_series(1, 5000) n,
                    (values ('crm', 'discount-orders.verdicts/bulk', null), ('mail', 'bulk', 'a@example.com')) kind (destination, prefix, recipient);
                insert into mail_client select lane, id from delivery where destination = 'mail'
                """;

        assertThat(tables.rowsReadBy("select scrub_client('bulk7', scrub_client('bulk7', null))", manyOthers))
                .isBetween(10L, 300L);
    }

    private void post(String id, String data) {
        consumer.forWebhooks(Events.batch(List.of(Events.verdict(client, client + id, data))))
                .await()
                .atMost(DEADLINE);
    }

    private void mail(String clientId, String moreFields) {
        UUID order = UUID.randomUUID();
        peers.on("GET .*/confirmations", call -> Answer.ok("""
                {"items": [{"orderId": "%s", "submission": 1, "confirmTo": "%s@example.com", "reference": "%2$s",
                  "clientId": "%s", "items": []%s}]}
                """.formatted(order, marker, clientId, moreFields)));
        String data = "{\"orderId\": \"%s\", \"submission\": 1, \"violations\": []}".formatted(order);
        consumer.forMail(Events.batch(List.of(Events.verdict(clientId, order.toString(), data))))
                .await()
                .atMost(DEADLINE);
    }

    private void erase(String clientId) {
        tables.run("insert into erased_client (id) values (?)", clientId);
        await().atMost(DEADLINE).until(() -> {
            scrubber.scrubAll().await().atMost(DEADLINE);
            return tables.run("select id from erased_client where not is_scrubbed")
                    .isEmpty();
        });
    }
}
