package dev.discountdesk.order.messaging;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.application.Orders;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class VerdictConsumerTest extends RouteTest {
    private static final Instant NOW = Instant.parse("2027-01-10T09:00:00Z");
    private static final List<Violation> REFUSAL = List.of(Violation.error("CLIENT_NOT_FOUND", "#/clientId", "Who?"));

    @Inject
    VerdictConsumer consumer;

    @Inject
    Orders orders;

    @Test
    void eachOrderOfAPollHasItsVerdictByTheTimeThatThePollIsAcknowledged() {
        String granted = newOrder();
        String refused = newOrder();

        new VerdictPoll()
                .with(Verdict.on(awaited(granted), List.of(), NOW))
                .with("OrderDeclined", "{}")
                .with(Verdict.on(awaited(refused), REFUSAL, NOW))
                .deliverTo(consumer);

        assertThat(field(granted, "/state")).isEqualTo("VALIDATED");
        assertThat(field(granted, "/decidedAt")).isEqualTo(NOW.toString());
        assertThat(field(refused, "/state")).isEqualTo("INVALID");
        assertThat(field(refused, "/violations/0/code")).isEqualTo("CLIENT_NOT_FOUND");
    }

    @Test
    void aRepeatedVerdictIsAppliedOnce() {
        String id = newOrder();
        Verdict verdict = Verdict.on(awaited(id), List.of(), NOW);

        new VerdictPoll().with(verdict).with(verdict).deliverTo(consumer);
        new VerdictPoll().with(verdict).deliverTo(consumer);

        assertThat(Json.texts(api().get(ORDERS + "/" + id + "/history").json().get("items"), "event"))
                .containsExactly("CREATED", "SUBMITTED", "VALIDATED");
    }

    @Test
    void aLateVerdictDoesNotAnswerALaterSubmission() {
        String id = newOrder();
        Verdict first = Verdict.on(awaited(id), REFUSAL, NOW);
        new VerdictPoll().with(first).deliverTo(consumer);
        api().request("POST", ORDERS + "/" + id + "/submit").send().expect(202);

        new VerdictPoll().with(first).deliverTo(consumer);
        assertThat(field(id, "/state")).isEqualTo("DRAFT");

        new VerdictPoll().with(Verdict.on(awaited(id), List.of(), NOW)).deliverTo(consumer);
        assertThat(field(id, "/state")).isEqualTo("VALIDATED");
        assertThat(field(id, "/submission")).isEqualTo("2");
    }

    @Test
    void aVerdictWhoseViolationsContradictItsTypeIsUnreadable() {
        String refusal = dev.discountdesk.platform.json.Json.write(Verdict.on(awaited(newOrder()), REFUSAL, NOW));

        assertThatThrownBy(() -> VerdictConsumer.decode(Verdict.Validated.EVENT_TYPE, refusal))
                .hasMessageContaining("not those of an OrderValidated");
    }

    private String newOrder() {
        return api().submit(order(Api.uniqueId(), percent("TV", "LOYALTY", "10", "2027-03-01", null)));
    }

    private Submission awaited(String id) {
        return orders.get(UUID.fromString(id))
                .await()
                .atMost(Duration.ofSeconds(20))
                .awaitedSubmission();
    }

    private String field(String id, String pointer) {
        return api().get(ORDERS + "/" + id).expect(200).at(pointer);
    }
}
