package dev.discountdesk.notification.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.INTEGER;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.notification.application.Deliveries;
import dev.discountdesk.notification.domain.Slots;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.StubService.Answer;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.MockMailbox;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** From a polled batch to the webhook or the mailbox. */
@QuarkusTest
class EventConsumerTest extends RouteTest {
    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final String CONFIRMATIONS = "GET /api/v1/discount-orders/confirmations";

    private final String client = Api.uniqueId();
    private final String address = client + "@partner.example";
    private final List<String> posted = new CopyOnWriteArrayList<>();

    @Inject
    EventConsumer consumer;

    @Inject
    Deliveries deliveries;

    @Inject
    MockMailbox mailbox;

    DataSource database;

    @AfterEach
    void forgetStubs() {
        peers.reset();
    }

    @Test
    void postsEachReadableEventOnceAndInOrder() {
        refuseFirst(0);

        forWebhooks(event("1", "{}"), event("broken", "{not json"), event("2", "{}"), event("1", "{}"));
        forWebhooks(event("2", "{}"), event("3", "{}"));

        awaitDelivered(client, 3);
        assertThat(posted).containsExactly("1", "2", "3");
    }

    @Test
    void aRefusedEventIsPostedAgainBeforeTheNextOfItsKey() {
        refuseFirst(1);

        forWebhooks(event("1", "{}"), event("2", "{}"));

        awaitDelivered(client, 2);
        assertThat(posted).containsExactly("1", "1", "2");
    }

    @Test
    void aGoneReceiverGetsNothingMoreUntilARetry() {
        peers.on("POST /hook", call -> new Answer(410, ""));
        forWebhooks(event("1", "{}"));
        awaitDeliveries("PARKED", client, 1);
        refuseFirst(0);
        String otherKey = client + "-other";

        forWebhooks(Events.verdict(otherKey, client + "/2", "{}"));
        assertThat(deliveries.claim("crm", new Slots().room()).await().atMost(DEADLINE))
                .isEmpty();
        assertThat(posted).isEmpty();

        api().request("POST", "/api/v1/deliveries/retry?destination=crm").send().expect(200);
        forWebhooks(event("3", "{}"));
        awaitDelivered(client, 3);
        assertThat(posted).containsExactlyInAnyOrder("1", "2", "3");
    }

    @Test
    void mailsAVerdictOnceThoughTheOrderServiceIsDownAtFirst() {
        UUID order = UUID.randomUUID();
        AtomicInteger calls = new AtomicInteger();
        peers.on(CONFIRMATIONS, call -> calls.getAndIncrement() == 0 ? new Answer(503, "{}") : confirming(order));

        forMail(verdict(order, 1), verdict(order, 1));

        awaitDelivered(order.toString(), 1);
        assertThat(mailbox.getMailsSentTo(address))
                .singleElement()
                .extracting(Mail::getText)
                .asString()
                .contains(
                        "The order is granted",
                        "1. LOYALTY on every service: 15% off, from 2030-01-01 with no end.",
                        "It comes off usage and one-time charges.");
    }

    @Test
    void aGoodEventDoesNotWaitBehindThoseOfManyRefusedKeys() throws SQLException {
        AtomicInteger refusals = new AtomicInteger();
        CompletableFuture<Integer> refusalsBeforeTheGoodOne = new CompletableFuture<>();
        peers.on("POST /hook", call -> {
            if (call.body().contains("refused")) {
                refusals.incrementAndGet();
                return new Answer(500, "");
            }
            refusalsBeforeTheGoodOne.complete(refusals.get());
            return new Answer(200, "");
        });
        execute("""
                insert into delivery (destination, message_id, lane, type, body, state, attempts, created_at, due_at)
                select 'crm', 'refused' || n, 'refused' || n, 'OrderValidated', '"refused"', 'PENDING', n % 2,
                       now(), now() - interval '1 hour'
                from generate_series(1, 4000) n""");
        try {
            forWebhooks(event("1", "{}"));

            assertThat(refusalsBeforeTheGoodOne)
                    .succeedsWithin(DEADLINE, INTEGER)
                    .isLessThan(1000);
        } finally {
            execute("delete from delivery where lane like 'refused%'");
        }
    }

    @Test
    void theVerdictsAfterAnImportsApprovalShareOneMail() {
        List<UUID> orders = List.of(UUID.randomUUID(), UUID.randomUUID());
        UUID importId = UUID.randomUUID();
        UUID approvalId = UUID.randomUUID();
        String approved = """
                {"orderId": "%s", "submission": 2, "confirmTo": "%s", "clientId": "ACME", "items": [],
                 "importId": "%s", "approvalId": "%s"}""";
        peers.on(
                CONFIRMATIONS,
                call -> Answer.ok("{\"items\": %s}"
                        .formatted(orders.stream()
                                .map(order -> approved.formatted(order, address, importId, approvalId))
                                .toList())));
        AtomicInteger calls = new AtomicInteger();
        // The first answer is an older replica's, which sums up the first verdicts.
        peers.on(
                "GET .*/imports/" + importId + "/summary",
                call -> Answer.ok(
                        calls.getAndIncrement() > 0 && call.uri().getQuery().contains("approvalId=" + approvalId)
                                ? "{\"importId\": \"%s\", \"approvalId\": \"%s\", \"validated\": 2, \"listed\": []}"
                                        .formatted(importId, approvalId)
                                : "{\"importId\": \"%s\", \"invalid\": 2, \"listed\": []}".formatted(importId)));

        forMail(verdict(orders.get(0), 2), verdict(orders.get(1), 2));

        awaitDelivered(importId.toString(), 1);
        assertThat(mailbox.getMailsSentTo(address)).singleElement().satisfies(mail -> {
            assertThat(mail.getSubject()).isEqualTo("Approved import of discount orders: 2 VALIDATED");
            assertThat(List.of(mail.getText(), mail.getHtml()))
                    .allMatch(body -> body.contains("The approved orders of import"));
        });
    }

    @Test
    void anImportsFirstVerdictsAreSummedUpWithoutAnApproval() {
        UUID order = UUID.randomUUID();
        UUID importId = UUID.randomUUID();
        peers.on(CONFIRMATIONS, call -> Answer.ok("""
                {"items": [{"orderId": "%s", "submission": 1, "confirmTo": "%s", "clientId": "ACME", "items": [], "importId": "%s"}]}
                """.formatted(order, address, importId)));
        peers.on(
                "GET .*/imports/" + importId + "/summary",
                call -> call.uri().getQuery().contains("approvalId")
                        ? new Answer(400, "{}")
                        : Answer.ok("{\"importId\": \"%s\", \"invalid\": 1, \"listed\": []}".formatted(importId)));

        forMail(verdict(order, 1));

        awaitDelivered(importId.toString(), 1);
        assertThat(mailbox.getMailsSentTo(address))
                .singleElement()
                .extracting(Mail::getText)
                .asString()
                .startsWith("The orders of import");
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = database.getConnection()) {
            connection.createStatement().execute(sql);
        }
    }

    private Answer confirming(UUID order) {
        return Answer.ok("""
                {"items": [{"orderId": "%s", "submission": 1, "confirmTo": "%s", "clientId": "%s",
                  "items": [{"service": "*", "type": "LOYALTY", "percent": "15", "from": "2030-01-01", "appliesTo": ["USAGE", "ONE_TIME"]}]}]}
                """.formatted(order, address, client));
    }

    private void refuseFirst(int refusals) {
        peers.on("POST /hook", call -> {
            posted.add(call.json().get("id").asText().replace(client + "/", ""));
            return new Answer(posted.size() <= refusals ? 500 : 200, "");
        });
    }

    private void awaitDelivered(String inLane, int count) {
        awaitDeliveries("DELIVERED", inLane, count);
    }

    private void awaitDeliveries(String state, String inLane, int count) {
        await().atMost(DEADLINE)
                .untilAsserted(() -> assertThat(api().all("/api/v1/deliveries?state=" + state))
                        .filteredOn(delivery -> delivery.get("lane").asText().contains(inLane))
                        .hasSize(count));
    }

    private ConsumerRecord<byte[], byte[]> verdict(UUID order, int submission) {
        return event(
                order + "/" + submission,
                "{\"orderId\": \"%s\", \"submission\": %d, \"violations\": []}".formatted(order, submission));
    }

    private ConsumerRecord<byte[], byte[]> event(String id, String data) {
        return Events.verdict(client, client + "/" + id, data);
    }

    @SafeVarargs
    private void forWebhooks(ConsumerRecord<byte[], byte[]>... records) {
        consumer.forWebhooks(Events.batch(List.of(records))).await().atMost(DEADLINE);
    }

    @SafeVarargs
    private void forMail(ConsumerRecord<byte[], byte[]>... records) {
        consumer.forMail(Events.batch(List.of(records))).await().atMost(DEADLINE);
    }
}
