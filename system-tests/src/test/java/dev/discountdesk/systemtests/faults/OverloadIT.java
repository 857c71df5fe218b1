package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The services end themselves when their 256 MB of heap run out, so unchanged pids show that memory stayed bounded. */
@Tag("full")
@Order(Scenario.AFTER_THE_OTHERS + 2)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OverloadIT {
    private static final int ITEMS_AN_ORDER = 500;
    private static final int CALLERS = 5000;
    private static final int SURGE = 8000;
    private static final long SECOND = Duration.ofSeconds(1).toNanos();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Random random = new Random(1);
    private List<Long> pidsBefore = List.of();

    @BeforeEach
    void notePids() {
        stack.awaitReady();
        pidsBefore = pids();
    }

    @AfterEach
    void noProcessHasDied() {
        assertThat(pids()).isEqualTo(pidsBefore);
    }

    /** The first 5,000 orders come all at once. After them, each caller orders again as soon as it has its answer. */
    @Order(1)
    @Test
    void shedsASurgeFarBeyondWhatItCanTakeAndRecovers() {
        try (Scenario scenario = new Scenario("a surge of 8,000 orders");
                Crowd crowd = new Crowd(stack.url(), CALLERS)) {
            List<Crowd.Answer> refusals = new ArrayList<>();
            crowd.connectAll();
            long began = System.nanoTime();
            IntStream.range(0, CALLERS).forEach(sent -> order(scenario, crowd, refusals));
            scenario.measure("offered a second at first", CALLERS * SECOND / (System.nanoTime() - began));
            IntStream.range(CALLERS, SURGE).forEach(sent -> order(scenario, crowd, refusals));
            scenario.measure("offered a second overall", SURGE * SECOND / (System.nanoTime() - began));
            crowd.awaitAllAnswers();
            scenario.measure("refused", refusals.size());
            scenario.time(
                    "backlog gone after",
                    () -> await().atMost(Duration.ofMinutes(2))
                            .pollInterval(Duration.ofSeconds(1))
                            .until(() -> scenario.waitingOrders().size()
                                    < scenario.load().busyClients().size() / 2));
            scenario.measure("decided a second", (SURGE - refusals.size()) * SECOND / (System.nanoTime() - began));
            scenario.awaitVerdictsFlowing();
            scenario.verify();

            assertThat(refusals).isNotEmpty();
            assertThat(refusals.stream()
                            .filter(answer -> !answer.asksToComeBackLater())
                            .limit(3))
                    .isEmpty();
        }
    }

    /** Each replica has 2,000 places for waiting callers, so two of them must turn 1,000 away. */
    @Order(2)
    @Test
    void holdsThousandsOfWaitingCallersAndTurnsTheRestAway() {
        try (Scenario scenario = new Scenario("5,000 waiting callers");
                Crowd crowd = new Crowd(stack.url(), CALLERS)) {
            ObjectNode order = Orders.order(
                    scenario.load().newClient(), Orders.percent("TV", "AWAITED", "5", "1999-01-01", "1999-01-31"));
            List<Crowd.Answer> answers = new ArrayList<>();
            withValidatorsFrozen(() -> {
                String id = scenario.load().caller().submit(order, 0);
                for (int caller = 0; caller < CALLERS; caller++) {
                    crowd.send("GET " + Api.ORDERS + "/" + id, 30, "", answers::add);
                }
                crowd.listenUntil(() -> answers.size() >= 1000);
                return id;
            });
            crowd.awaitAllAnswers();
            List<Crowd.Answer> served = answers.stream()
                    .filter(answer -> !answer.asksToComeBackLater())
                    .toList();
            scenario.measure("served", served.size());
            scenario.awaitVerdictsFlowing();
            scenario.verify();

            assertThat(served.size()).isBetween(1, CALLERS - 1);
            assertThat(served.stream().map(Crowd.Answer::status).distinct()).containsExactly(200);
            assertThat(served.stream()
                            .map(answer ->
                                    Json.parse(answer.body()).get("state").asText())
                            .distinct())
                    .contains("VALIDATED");
        }
    }

    /** The backlog builds up while the validators are frozen, so they meet it in full batches. */
    @Order(3)
    @Test
    void decidesFullBatchesOfTheLargestOrdersForAClientWithAHundredThousandDiscounts() {
        try (Scenario scenario = new Scenario("200 orders of 500 items")) {
            Caller caller = scenario.load().caller();
            String client = scenario.load().newClient();
            LocalDate firstDay = LocalDate.of(1990, 1, 1);
            String last = withValidatorsFrozen(() -> IntStream.range(0, 200)
                    .mapToObj(day -> caller.submit(largest(client, firstDay.plusDays(day), firstDay.plusDays(day)), 0))
                    .toList()
                    .get(199));
            scenario.time("decided after", () -> api.awaitVerdict(last));

            assertThat(scenario.verify().discounts())
                    .filteredOn(discount -> discount.get("clientId").asText().equals(client))
                    .hasSize(100_000);

            // The load has ended: this order reads for seconds, and each new cycle could make it start over.
            scenario.time("an order that overlaps all 100,000 refused after", () -> {
                JsonNode refused =
                        api.awaitVerdict(caller.submit(largest(client, firstDay, firstDay.plusDays(300)), 0));
                assertThat(Json.texts(refused.get("violations"), "code"))
                        .hasSize(ITEMS_AN_ORDER)
                        .containsOnly("OVERLAPS_DISCOUNT");
            });
        }
    }

    private static ObjectNode largest(String client, LocalDate from, LocalDate to) {
        return Orders.order(
                client,
                IntStream.range(0, ITEMS_AN_ORDER)
                        .mapToObj(item -> Orders.percent("INTERNET", "CAMPAIGN-" + item, "1.5", from, to))
                        .toArray(JsonNode[]::new));
    }

    private void order(Scenario scenario, Crowd crowd, List<Crowd.Answer> refusals) {
        Caller caller = scenario.load().caller();
        ObjectNode order = caller.label(scenario.load().nextOrder(random));
        crowd.send("POST " + Api.ORDERS, 0, order.toString(), answer -> {
            if (answer.status() / 100 == 2) {
                caller.acknowledge(order, Json.parse(answer.body()).get("id").asText());
            } else {
                refusals.add(answer);
            }
        });
    }

    private <T> T withValidatorsFrozen(Supplier<T> action) {
        List<StackProcess> validators = stack.processes(Stack.VALIDATION_SERVICE);
        validators.forEach(StackProcess::freeze);
        try {
            return action.get();
        } finally {
            validators.forEach(StackProcess::thaw);
        }
    }

    private List<Long> pids() {
        return stack.processes().stream().map(StackProcess::pid).toList();
    }
}
