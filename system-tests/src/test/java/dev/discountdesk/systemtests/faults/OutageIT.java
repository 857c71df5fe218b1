package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Each outage begins with a kill -9. The wipe comes first among the faults, and leaves the topics short for the rest. */
@Tag("full")
@Order(Scenario.AFTER_THE_OTHERS - 1)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OutageIT {
    /** Longer than any timeout in the services, and than Kafka's own limit on an unacknowledged record. */
    private static final Duration LONG_OUTAGE = Duration.ofSeconds(90);

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void ordersWaitWhileClientServiceIsUnavailableAndACycleRecordedMeanwhileLocksByItself() {
        try (Scenario scenario = new Scenario("client-service unavailable for 90 s")) {
            stack.killAndHold(Stack.CLIENT_SERVICE);
            int year = stack.claimYear();
            String cycle = Api.CYCLES + "/"
                    + api.post(Api.CYCLES, Map.of("from", year + "-01-01", "to", year + "-01-31"))
                            .expect(202)
                            .at("/id");
            String orderId = waitOut(scenario, LONG_OUTAGE);
            assertThat(api.get(cycle).at("/state")).isEqualTo("LOCKING");

            stack.release(Stack.CLIENT_SERVICE);
            scenario.awaitRecovery();

            await().atMost(Scenario.RESUME_DEADLINE).until(() -> api.get(cycle).at("/state"), "LOCKED"::equals);
            assertThat(api.awaitVerdict(orderId).get("state").asText()).isEqualTo("VALIDATED");
            scenario.verify();
        }
    }

    @Test
    void ordersWaitWhileBillingServiceIsUnavailable() {
        try (Scenario scenario = new Scenario("billing-service unavailable for 90 s")) {
            stack.killAndHold(Stack.BILLING_SERVICE);
            String orderId = waitOut(scenario, LONG_OUTAGE);

            stack.release(Stack.BILLING_SERVICE);
            scenario.awaitRecovery();

            assertThat(api.awaitVerdict(orderId).get("state").asText()).isEqualTo("VALIDATED");
            scenario.verify();
        }
    }

    @Order(1)
    @Test
    void ordersAreAcceptedWhileKafkaIsUnavailableAndDecidedAfterItHasLostItsData() {
        try (Scenario scenario = new Scenario("Kafka unavailable for 15 s and wiped")) {
            stack.killAndHold(Stack.VALIDATION_SERVICE);
            String client = scenario.load().newClient();
            String orderId = scenario.load()
                    .caller()
                    .submit(Orders.order(client, Orders.percent("TV", "PATIENT", "5", "1999-01-01", "1999-01-31")), 0);
            stack.topics().awaitEvents(Topics.SUBMITTED, client, 1);
            scenario.load().awaitOrders(30);

            stack.killAndHold(Stack.KAFKA);
            stack.release(Stack.VALIDATION_SERVICE);
            waitOut(scenario, Duration.ofSeconds(15));
            scenario.wipeKafka();
            stack.release(Stack.KAFKA);
            scenario.awaitRecovery();

            scenario.time(
                    "lost submissions decided after a further",
                    () -> assertThat(api.awaitVerdict(orderId).get("state").asText())
                            .isEqualTo("VALIDATED"));
            scenario.verify();
            assertThat(scenario.load().caller().failures())
                    .as("only previews need the validators")
                    .allMatch(failure -> failure.contains("/preview"));
        }
    }

    @Test
    void aServiceWhoseDatabaseStandsStillSaysSoWithinTenSeconds() {
        try (Scenario scenario = new Scenario("PostgreSQL frozen")) {
            ProcessHandle server =
                    ProcessHandle.of(stack.process(Stack.POSTGRES).pid()).orElseThrow();
            stack.process(Stack.POSTGRES).freeze();
            List<StackProcess> all = Stream.concat(Stream.of(server), server.children())
                    .map(process -> new StackProcess(Stack.POSTGRES, 1, process.pid(), "", "frozen"))
                    .toList();
            try {
                all.forEach(StackProcess::freeze);
                List<CompletableFuture<Response>> answers = Stream.of(Api.CLIENTS, Api.CYCLES, Api.ORDERS)
                        .map(path -> api.request("GET", path)
                                .timeout(Duration.ofSeconds(10))
                                .sendAsync())
                        .toList();
                answers.forEach(answer -> assertThat(answer.join().expect(503).header("Retry-After"))
                        .isNotNull());
            } finally {
                all.forEach(StackProcess::thaw);
            }

            scenario.awaitVerdictsFlowing();
            scenario.verify();
        }
    }

    /** Submits a sound order, and sees that it waits throughout while the order service stays ready. */
    private String waitOut(Scenario scenario, Duration outage) {
        ObjectNode order = Orders.order(
                scenario.load().busyClients().get(0), Orders.percent("TV", "PATIENT", "5", "1999-01-01", "1999-01-31"));
        String id = scenario.load().caller().submit(order, 0);
        await().during(outage)
                .atMost(outage.plusSeconds(30))
                .pollInterval(Duration.ofSeconds(1))
                .failFast(() -> {
                    assertThat(api.get(Api.ORDERS + "/" + id).expect(200).at("/state"))
                            .isEqualTo("DRAFT");
                    stack.processes(Stack.ORDER_SERVICE)
                            .forEach(replica ->
                                    replica.api().get("/q/health/ready").expect(200));
                })
                .until(() -> stack.processes(Stack.ORDER_SERVICE).stream().allMatch(StackProcess::isRunning));
        return id;
    }
}
