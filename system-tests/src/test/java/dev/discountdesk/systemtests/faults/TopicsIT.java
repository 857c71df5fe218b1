package dev.discountdesk.systemtests.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Unchecked;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@Order(Scenario.AFTER_THE_OTHERS + 1)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("full")
class TopicsIT {
    private static final List<String> CONSUMERS = List.of(Stack.VALIDATION_SERVICE, Stack.ORDER_SERVICE);

    private final Stack stack = Stack.shared();
    private final Topics topics = stack.topics();

    @Order(1)
    @Test
    void replayingEveryConsumedTopicFromItsStartChangesNothing() {
        try (Scenario earlier = new Scenario("before the replay");
                ConsumerGroups groups = new ConsumerGroups(stack)) {
            History before = earlier.verify();
            try (Scenario scenario = new Scenario("replay from offset 0")) {
                CONSUMERS.forEach(stack::killAndHold);
                CONSUMERS.forEach(group -> groups.awaitMembers(group, 0));
                var ends = CONSUMERS.stream().collect(Collectors.toMap(group -> group, groups::rewind));
                scenario.measure(
                        "records replayed",
                        ends.values().stream()
                                .flatMap(end -> end.values().stream())
                                .mapToLong(offset -> offset)
                                .sum());

                CONSUMERS.forEach(stack::release);
                stack.awaitReady();
                scenario.time("caught up after", () -> ends.forEach(groups::awaitOffsets));

                scenario.verify();
            }

            History after = earlier.check();
            assertThat(after.verdicts().size())
                    .as("verdicts published")
                    .isGreaterThanOrEqualTo(
                            before.verdicts().size() + before.orders().size());
            assertThat(after.orders()).isEqualTo(before.orders());
            assertThat(after.discounts()).isEqualTo(before.discounts());
            assertThat(after.discountEvents()).hasSameSizeAs(before.discountEvents());
        }
    }

    @Order(2)
    @Test
    void whatCannotBeReadIsSetAsideAndTheRestOfItsBatchGoesOn() {
        try (Scenario scenario = new Scenario("garbage on the consumed topics")) {
            String client = scenario.load().newClient();
            scenario.load()
                    .caller()
                    .submit(Orders.order(client, Orders.percent("TV", "FIRST", "5", "1999-01-01", "1999-01-31")), 30);
            Event submission = topics.awaitEvents(Topics.SUBMITTED, client, 1).get(0);
            Event verdict = topics.awaitEvents(Topics.VERDICTS, client, 1).get(0);

            topics.send(Topics.SUBMITTED, noiseThenNewerVersionOf(submission));
            topics.send(Topics.VERDICTS, noiseThenNewerVersionOf(verdict));

            for (Map.Entry<String, Event> sound : Map.of(Topics.SUBMITTED, submission, Topics.VERDICTS, verdict)
                    .entrySet()) {
                List<Event> unreadable = unreadableVersionsOf(sound.getValue());
                List<Event> letters =
                        topics.awaitEvents(Topics.deadLettersOf(sound.getKey()), client, unreadable.size());
                assertThat(letters)
                        .extracting(Event::value)
                        .containsExactlyElementsOf(
                                unreadable.stream().map(Event::value).toList());
                assertThat(letters)
                        .allSatisfy(letter -> assertThat(letter.headers().get("dead-letter-reason"))
                                .isNotBlank());
            }
            await("the verdict again, for the submission with a new field")
                    .atMost(Scenario.RESUME_DEADLINE)
                    .until(() -> scenario.eventsOn(Topics.VERDICTS).stream()
                                    .filter(event -> event.text().equals(verdict.text())
                                            && event.type().equals(verdict.type()))
                                    .count()
                            >= 2);
            scenario.awaitVerdictsFlowing();
            scenario.verifyDespiteDeadLetters();
        }
    }

    @Order(3)
    @Test
    void anOperatorSeesADeadLetterAndSendsItAgain() {
        String key = Api.uniqueId();
        String deadLetters = Topics.deadLettersOf(Topics.VERDICTS);
        topics.send(
                Topics.VERDICTS,
                new Event(key, Map.of("ce_type", "OrderValidated"), null).withData("\u001b[2J not JSON"));
        topics.awaitEvents(deadLetters, key, 1);

        String listing = deadLettersCommand(Topics.VERDICTS);
        JsonNode shown = Json.parse(
                listing.lines().filter(line -> line.contains(key)).findFirst().orElseThrow());
        deadLettersCommand(Topics.VERDICTS, "--resend", shown.get("position").asText());

        assertThat(listing).doesNotContain("\u001b");
        assertThat(shown.at("/headers/dead-letter-reason").asText()).isNotBlank();
        List<Event> arrivals = topics.awaitEvents(Topics.VERDICTS, key, 2);
        assertThat(arrivals.get(1)).usingRecursiveComparison().isEqualTo(arrivals.get(0));
    }

    private static Event[] noiseThenNewerVersionOf(Event sound) {
        List<Event> events = new ArrayList<>(unreadableVersionsOf(sound));
        events.add(new Event(sound.key(), sound.headers(), null));
        events.add(sound.withHeader("ce_type", "SomethingNew"));
        events.add(sound.withData(((ObjectNode) sound.data()).put("addedInALaterVersion", true)));
        return events.toArray(Event[]::new);
    }

    private static List<Event> unreadableVersionsOf(Event sound) {
        return List.of(
                new Event(sound.key(), sound.headers(), new byte[] {0, -1, -2, 7}),
                new Event(sound.key(), Map.of(), sound.value()),
                sound.withData(sound.text().substring(0, 40)),
                sound.withData(""),
                sound.withData("null"),
                sound.withData("[".repeat(100_000)));
    }

    private String deadLettersCommand(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Checkout.resolve("dead-letters").toString(), "--kafka", stack.kafka()));
        command.addAll(List.of(arguments));
        return Unchecked.get(() -> {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
            return output;
        });
    }
}
