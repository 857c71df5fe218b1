package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Problems;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the topics carry, and what a repeated, late or unreadable event does. */
@Tag("full")
class DeliveryIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Topics topics = stack.topics();
    private final int year = stack.claimYear();
    private final String client = api.newClient();
    private final JsonNode march = order(client, percent("TV", "LOYALTY", "10", year + "-03-01", year + "-03-31"));

    @Test
    void aValidatedSubmissionThatComesAgainKeepsItsVerdictAndGrantsNothingMore() {
        JsonNode granted = api.decide(march);
        Event submission = topics.awaitEvents(Topics.SUBMITTED, client, 1).get(0);
        Event verdict = topics.awaitEvents(Topics.VERDICTS, client, 1).get(0);

        assertThat(verdictOnSendingAgain(submission).id()).isEqualTo(verdict.id());
        assertThat(api.discountsOf(client)).hasSize(1);

        api.decide(order(client, end("TV", "LOYALTY", year + "-03-01")));
        Event repeated = verdictOnSendingAgain(submission);

        assertThat(repeated.id()).isEqualTo(verdict.id());
        assertThat(repeated.data()).isEqualTo(verdict.data());
        assertThat(api.discountsOf(client)).isEmpty();
        assertThat(api.get(ORDERS + "/" + granted.get("id").asText()).json()).isEqualTo(granted);
    }

    @Test
    void aRefusedSubmissionStaysRefusedThoughItsObstacleIsGone() {
        JsonNode cycle = api.recordCycle(year + "-03-01", year + "-03-31");
        api.decide(march);
        Event submission = topics.awaitEvents(Topics.SUBMITTED, client, 1).get(0);
        Event verdict = topics.awaitEvents(Topics.VERDICTS, client, 1).get(0);
        Cycles.makeVoid(api, cycle).expect(200);

        Event repeated = verdictOnSendingAgain(submission);

        assertThat(repeated.type()).isEqualTo("OrderInvalidated");
        assertThat(repeated.id()).isEqualTo(verdict.id());
        assertThat(repeated.data()).isEqualTo(verdict.data());
        assertThat(api.discountsOf(client)).isEmpty();
    }

    @Test
    void aLateVerdictOnAnEarlierSubmissionChangesNothing() {
        String path = ORDERS + "/"
                + api.decide(order(client, end("TV", "LOYALTY", year + "-03-01")))
                        .get("id")
                        .asText();
        Event refusal = topics.awaitEvents(Topics.VERDICTS, client, 1).get(0);
        JsonNode edited = api.put(path, march).expect(200).json();

        sendAndSeeItConsumed(refusal);
        assertThat(api.get(path).json()).isEqualTo(edited);

        JsonNode validated = api.request("POST", path + "/submit")
                .preferWait(30)
                .send()
                .expect(200)
                .json();
        sendAndSeeItConsumed(refusal);
        assertThat(api.get(path).json()).isEqualTo(validated);
        assertThat(validated.get("state").asText()).isEqualTo("VALIDATED");
    }

    @Test
    void aSubmissionWhoseItemsMakeNoSenseCannotBeDecided() {
        api.decide(march);
        Event sound = topics.awaitEvents(Topics.SUBMITTED, client, 1).get(0);
        String id = UUID.randomUUID().toString();
        ObjectNode senseless = sound.data().<ObjectNode>deepCopy().put("submissionId", id);
        senseless.withObject("/items/0").put("percent", "200");

        Event verdict = verdictOnSendingAgain(sound.withHeader("ce_id", id).withData(senseless));

        assertThat(verdict.data().get("submissionId").asText()).isEqualTo(id);
        assertThat(Problems.codesAndPlaces(verdict.data().get("violations"))).containsExactly("CANNOT_BE_DECIDED #");
    }

    /** The validators are frozen, so that no overdue submission makes up for a verdict that was passed over. */
    @Test
    void verdictsOnMoreItemsThanAreAppliedAtOnceAreAllApplied() {
        api.decide(march);
        Event sound = topics.awaitEvents(Topics.VERDICTS, client, 1).get(0);
        JsonNode largest = order(
                client,
                Collections.nCopies(500, end("TV", "NONE", year + "-01-01")).toArray(JsonNode[]::new));
        List<StackProcess> validators = stack.processes(Stack.VALIDATION_SERVICE);
        validators.forEach(StackProcess::freeze);
        try {
            List<String> ids =
                    Stream.generate(() -> api.submit(largest)).limit(45).toList();
            Event[] verdicts = topics.awaitEvents(Topics.SUBMITTED, client, 1 + ids.size()).stream()
                    .map(submitted -> submitted.data().<ObjectNode>deepCopy().retain("orderId", "submissionId"))
                    .map(of ->
                            sound.withData(sound.data().<ObjectNode>deepCopy().setAll(of)))
                    .toArray(Event[]::new);

            topics.send(Topics.VERDICTS, verdicts);

            assertThat(ids)
                    .allSatisfy(
                            id -> assertThat(api.awaitVerdict(id).get("state").asText())
                                    .isEqualTo("VALIDATED"));
        } finally {
            validators.forEach(StackProcess::thaw);
        }
    }

    @Test
    void everyChangeIsACloudEventUnderItsKey() {
        JsonNode grant = api.decide(march);
        JsonNode ending = api.decide(order(client, end("TV", "LOYALTY", year + "-03-16")));
        JsonNode cycle = api.recordCycle(year + "-03-01", year + "-03-31");
        Cycles.makeVoid(api, cycle).expect(200);

        List<Event> discounts = topics.awaitEvents(Topics.DISCOUNTS, client, 2);
        List<Event> events = Stream.of(
                        topics.awaitEvents(Topics.SUBMITTED, client, 2),
                        topics.awaitEvents(Topics.VERDICTS, client, 2),
                        discounts,
                        topics.awaitEvents(Topics.CYCLES, cycle.get("id").asText(), 2))
                .flatMap(List::stream)
                .toList();

        assertThat(events.stream().map(Event::type).distinct())
                .containsExactly(
                        "DiscountOrderSubmitted",
                        "OrderValidated",
                        "DiscountGranted",
                        "DiscountEnded",
                        "BillCycleLocked",
                        "BillCycleVoided");
        assertThat(events)
                .allSatisfy(event -> assertThat(event.headers())
                        .containsEntry("ce_specversion", "1.0")
                        .containsEntry("content-type", "application/json")
                        .containsKeys("ce_id", "ce_source", "ce_time"));
        assertThat(discounts)
                .extracting(event -> event.data().get("orderId"))
                .containsExactly(grant.get("id"), ending.get("id"));
        assertThat(discounts.get(1).data().get("to").asText()).isEqualTo(year + "-03-15");
    }

    private Event verdictOnSendingAgain(Event submission) {
        int before = topics.awaitEvents(Topics.VERDICTS, client, 1).size();
        topics.send(Topics.SUBMITTED, submission);
        return topics.awaitEvents(Topics.VERDICTS, client, before + 1).get(before);
    }

    /** A later verdict of the same client follows it in its partition. */
    private void sendAndSeeItConsumed(Event verdict) {
        topics.send(Topics.VERDICTS, verdict);
        api.decide(order(client, end("TV", "NONE", year + "-01-01")));
    }
}
