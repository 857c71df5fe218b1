package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Api;
import dev.discountdesk.systemtests.support.Json;
import dev.discountdesk.systemtests.support.Orders;
import dev.discountdesk.systemtests.support.Response;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The services end themselves when their 256 MB of heap run out, so unchanged pids show that memory stayed bounded. */
@Tag("full")
@Order(Scenario.AFTER_THE_OTHERS + 3)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OverloadIT {
    private static final int ITEMS_AN_ORDER = 500;
    private static final int MAX_OPEN_CALLS = 6000;

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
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
    void shedsTenTimesTheLoadThatItCanTakeAndRecovers() throws InterruptedException {
        try (Scenario scenario = new Scenario("ten times the load")) {
            Random random = new Random(1);
            int sample = 1000;
            Instant began = Instant.now();
            offer(scenario, random, sample, 64, Duration.ZERO, 30);
            double capacity =
                    sample * 1000.0 / Duration.between(began, Instant.now()).toMillis();
            int count = (int) (capacity * 10 * 8);

            Duration offering =
                    offer(scenario, random, count, MAX_OPEN_CALLS, Duration.ofNanos((long) (1e9 / capacity / 10)), 0);

            scenario.measure("orders decided a second before", (int) capacity);
            scenario.measure("offered", count);
            scenario.measure("within", offering);
            assertThat(scenario.load().caller().failures())
                    .isNotEmpty()
                    .allMatch(failure -> failure.contains("answered 503"));
            scenario.time(
                    "backlog gone after",
                    () -> await().atMost(Duration.ofMinutes(2))
                            .pollInterval(Duration.ofSeconds(1))
                            .until(() -> scenario.waitingOrders().size()
                                    < scenario.load().busyClients().size() / 2));
            scenario.awaitVerdictsFlowing();
            scenario.verify();
        }
    }

    @Order(2)
    @Test
    void holdsThousandsOfWaitingCallersAndTurnsTheRestAway() {
        try (Scenario scenario = new Scenario("5,000 waiting callers")) {
            String client = scenario.load().newClient();
            List<CompletableFuture<Response>> answers = withValidatorsFrozen(() -> {
                String id = scenario.load()
                        .caller()
                        .submit(
                                Orders.order(client, Orders.percent("TV", "AWAITED", "5", "1999-01-01", "1999-01-31")),
                                0);
                List<CompletableFuture<Response>> waiting = Stream.generate(
                                () -> api.request("GET", Api.ORDERS + "/" + id)
                                        .preferWait(30)
                                        .sendAsync())
                        .limit(5000)
                        .toList();
                await().atMost(Duration.ofSeconds(25))
                        .until(() -> waiting.stream()
                                        .filter(CompletableFuture::isDone)
                                        .count()
                                >= 900);
                api.get(Api.ORDERS + "/" + id).expect(200, 503);
                return waiting;
            });

            List<Response> served = answers.stream()
                    .map(CompletableFuture::join)
                    .flatMap(answer -> scenario.load().caller().judge(answer).stream())
                    .toList();

            scenario.measure("served", served.size());
            assertThat(served)
                    .hasSizeBetween(1000, 4999)
                    .allMatch(answer -> answer.at("/state").equals("VALIDATED"));
            scenario.awaitVerdictsFlowing();
            scenario.verify();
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

    /** Sends orders at a pace, whatever the answers, and returns how long the sending took once all are answered. */
    private Duration offer(Scenario scenario, Random random, int count, int maxOpen, Duration gap, int waitSeconds)
            throws InterruptedException {
        Caller caller = scenario.load().caller();
        Semaphore open = new Semaphore(maxOpen);
        List<CompletableFuture<Void>> calls = new ArrayList<>();
        long began = System.nanoTime();
        for (int sent = 0; sent < count; sent++) {
            LockSupport.parkNanos(began + gap.toNanos() * sent - System.nanoTime());
            open.acquire();
            ObjectNode order = scenario.load().nextOrder(random);
            calls.add(caller.requestFor(order)
                    .preferWait(waitSeconds)
                    .sendAsync()
                    .whenComplete((answer, failure) -> open.release())
                    .thenAccept(
                            answer -> caller.judge(answer).ifPresent(accepted -> caller.acknowledge(order, accepted))));
        }
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        calls.forEach(CompletableFuture::join);
        return took;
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
