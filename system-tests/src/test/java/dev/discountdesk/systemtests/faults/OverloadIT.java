package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Api;
import dev.discountdesk.systemtests.support.Json;
import dev.discountdesk.systemtests.support.Orders;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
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
    private static final int SAMPLE = 1000;
    private static final int SURGE_SECONDS = 4;
    private static final int LEAST_PACE = 2000;
    private static final int MAX_SURGE = 12_000;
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

    @Order(1)
    @Test
    void shedsTenTimesTheLoadThatItCanTakeAndRecovers() {
        try (Scenario scenario = new Scenario("ten times the load")) {
            long capacity = ordersDecidedASecond(scenario);
            long pace = Math.max(capacity * 10, LEAST_PACE);
            int count = (int) Math.min(pace * SURGE_SECONDS, MAX_SURGE);
            List<Crowd.Answer> refusals = new ArrayList<>();
            try (Crowd crowd = new Crowd(stack.url(), CALLERS)) {
                long began = System.nanoTime();
                for (int sent = 0; sent < count; sent++) {
                    long due = began + sent * SECOND / pace;
                    crowd.listenUntil(() -> System.nanoTime() >= due);
                    order(scenario, crowd, 0, refusals);
                }
                scenario.measure("decided a second before", capacity);
                scenario.measure("offered a second", count * SECOND / (System.nanoTime() - began));
                crowd.awaitAllAnswers();
            }
            scenario.measure("offered", count);
            scenario.measure("refused", refusals.size());
            scenario.time(
                    "backlog gone after",
                    () -> await().atMost(Duration.ofMinutes(2))
                            .pollInterval(Duration.ofSeconds(1))
                            .until(() -> scenario.waitingOrders().size()
                                    < scenario.load().busyClients().size() / 2));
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

            scenario.time("an order that overlaps all 100,000 refused after", () -> {
                JsonNode refused =
                        api.awaitVerdict(caller.submit(largest(client, firstDay, firstDay.plusDays(300)), 0));
                assertThat(Json.texts(refused.get("violations"), "code"))
                        .hasSize(ITEMS_AN_ORDER)
                        .containsOnly("OVERLAPS_DISCOUNT");
            });

            assertThat(scenario.verify().discounts())
                    .filteredOn(discount -> discount.get("clientId").asText().equals(client))
                    .hasSize(100_000);
        }
    }

    private static ObjectNode largest(String client, LocalDate from, LocalDate to) {
        return Orders.order(
                client,
                IntStream.range(0, ITEMS_AN_ORDER)
                        .mapToObj(item -> Orders.percent("INTERNET", "CAMPAIGN-" + item, "1.5", from, to))
                        .toArray(JsonNode[]::new));
    }

    private long ordersDecidedASecond(Scenario scenario) {
        List<Crowd.Answer> refusals = new ArrayList<>();
        long began = System.nanoTime();
        try (Crowd crowd = new Crowd(stack.url(), 64)) {
            IntStream.range(0, SAMPLE).forEach(sent -> order(scenario, crowd, 30, refusals));
            crowd.awaitAllAnswers();
        }
        assertThat(refusals).isEmpty();
        return SAMPLE * SECOND / (System.nanoTime() - began);
    }

    private void order(Scenario scenario, Crowd crowd, int waitSeconds, List<Crowd.Answer> refusals) {
        Caller caller = scenario.load().caller();
        ObjectNode order = caller.label(scenario.load().nextOrder(random));
        crowd.send("POST " + Api.ORDERS, waitSeconds, order.toString(), answer -> {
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
