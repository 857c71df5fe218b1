package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Deployment;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Folders;
import dev.discountdesk.systemtests.support.Queries;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One fault under load: the load runs from construction, the test does the harm, and {@link #verify} judges. */
final class Scenario implements AutoCloseable {
    /** Fault tests run after all others, which share their stack. */
    static final int AFTER_THE_OTHERS = Integer.MAX_VALUE - 100;

    static final Duration RESUME_DEADLINE = Duration.ofSeconds(20);
    private static final Duration SETTLE_DEADLINE = Duration.ofMinutes(3);
    private static final String POLICY = "/api/v1/discount-policy";
    private static final int PROBED_CLIENTS = 12;
    private static final Set<String> VERDICT_TYPES = Set.of("OrderValidated", "OrderInvalidated");

    private final Deployment deployment;
    private final Api api;
    private final Topics topics;
    private final String name;
    private final Load load;
    private final List<String> measured = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final Instant began;
    private Instant eventsKeptSince = Instant.EPOCH;

    /** On the shared stack. */
    Scenario(String name) {
        this(name, Stack.shared(), Load.Pace.STEADY);
    }

    Scenario(String name, Deployment deployment, Load.Pace pace) {
        this.name = name;
        this.deployment = deployment;
        deployment.awaitReady();
        api = deployment.api();
        topics = deployment.topics();
        began = Instant.now();
        load = new Load(api, pace);
        load.awaitOrders(30);
        await("a recorded charge")
                .atMost(SETTLE_DEADLINE)
                .pollDelay(Duration.ZERO)
                .until(() -> !pace.charges()
                        || load.biller().hasRecordedALine()
                        || !load.caller().misbehaviour().isEmpty());
    }

    Load load() {
        return load;
    }

    /** Sets the policy until the scenario ends. The checker counts the places. */
    void sellToAtMost(int clients, String type) {
        places.put(type, clients);
        api.put(POLICY, Map.of("types", List.of(Map.of("code", type, "maxClients", clients))))
                .expect(200);
    }

    void measure(String what, Object value) {
        measured.add(what + " "
                + (value instanceof Duration time
                        ? String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0)
                        : value));
    }

    void time(String what, Runnable step) {
        Instant start = Instant.now();
        step.run();
        measure(what, Duration.between(start, Instant.now()));
    }

    /** The shared stack's Kafka must be held. */
    void wipeKafka() {
        Folders.delete(Stack.shared().dataFolder().resolve("kafka"));
        forgiveLostEvents();
    }

    void forgiveLostEvents() {
        eventsKeptSince = Instant.now();
    }

    void awaitRecovery() {
        time("back after", deployment::awaitReady);
        // After a wipe, a consumer may pass over a record, and that order is then published again 20 s later.
        awaitVerdictsFlowing(eventsKeptSince.equals(Instant.EPOCH) ? RESUME_DEADLINE : RESUME_DEADLINE.multipliedBy(3));
    }

    /** One new order for each of twelve busy clients, so as to pass through most partitions and behind their backlog. */
    void awaitVerdictsFlowing() {
        awaitVerdictsFlowing(RESUME_DEADLINE);
    }

    void awaitVerdictsFlowing(Duration deadline) {
        time(
                "verdicts resume after",
                () -> await("verdicts to resume")
                        .atMost(deadline)
                        .pollDelay(Duration.ZERO)
                        .untilAsserted(() -> {
                            List<String> ids = load.busyClients().stream()
                                    .limit(PROBED_CLIENTS)
                                    .map(client -> load.caller()
                                            .submit(Orders.order(client, Orders.end("TV", "PROBE", "1999-01-01")), 0))
                                    .toList();
                            for (String id : ids) {
                                assertThat(load.caller()
                                                .insist(api.request("GET", Api.ORDERS + "/" + id)
                                                        .preferWait(20))
                                                .at("/state"))
                                        .isEqualTo("INVALID");
                            }
                        }));
    }

    /** As {@link #verifyDespiteDeadLetters}, and nothing of these clients was dead-lettered. */
    History verify() {
        History history = verifyDespiteDeadLetters();
        assertThat(eventsOn(Topics.deadLettersOf(Topics.SUBMITTED))).isEmpty();
        assertThat(eventsOn(Topics.deadLettersOf(Topics.VERDICTS))).isEmpty();
        return history;
    }

    /** Lets the load run on a little, ends it, waits for the dust to settle, and holds all that is left to the promises. */
    History verifyDespiteDeadLetters() {
        load.awaitOrders(30);
        load.finish();
        History history = check();
        measure("orders", history.orders().size());
        measure("validated", history.validatedOrders().size());
        measure("cycles", history.statementsAtLock().size());
        measure("voids", history.billing().voidsAnsweredAt().size());
        measure("moves", history.billing().moves().size());
        measure("lines", history.charges().counting().size());
        measure("moves refused", load.moves().refused());
        measure("failed calls", load.caller().failures().size());
        return history;
    }

    /** The load must have finished. */
    History check() {
        await("every verdict")
                .atMost(SETTLE_DEADLINE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(() -> assertThat(waitingOrders()).isEmpty());
        await("an empty outbox")
                .atMost(SETTLE_DEADLINE)
                .pollDelay(Duration.ZERO)
                .until(() -> outboxDepth() == 0);
        History history = new History(
                load.caller().acknowledged(),
                listOfEachClient(Api.ORDERS),
                listOfEachClient(Api.DISCOUNTS),
                eventsOn(Topics.VERDICTS).stream()
                        .filter(event -> VERDICT_TYPES.contains(event.type())
                                && event.text().endsWith("}"))
                        .toList(),
                eventsOn(Topics.DISCOUNTS),
                eventsKeptSince,
                load.billRuns().statementsAtLock(),
                load.billRuns().statementsNow(),
                new BillingHistory(
                        load.moves().accepted(),
                        load.clients().stream()
                                .collect(Collectors.toMap(
                                        client -> client,
                                        client -> api.all(Api.CLIENTS + "/" + client + "/bill-groups"))),
                        load.billRuns().lockedCycles(),
                        load.billRuns().voidsAnsweredAt()),
                load.biller().history(),
                places);
        assertThat(Checker.check(history)).isEmpty();
        assertThat(load.caller().misbehaviour()).isEmpty();
        assertThat(history.orders().stream()
                        .flatMap(order -> Json.texts(order.get("violations"), "code").stream())
                        .collect(Collectors.toSet()))
                .as("the load's conflicts are the only reasons for a refusal")
                .isNotEmpty()
                .allMatch(code -> code.startsWith("OVERLAPS_")
                        || Set.of("DISCOUNT_NOT_FOUND", "SOLD_OUT").contains(code));
        assertThat(history.discounts()).isNotEmpty();
        assertThat(history.statementsAtLock()).isNotEmpty();
        return history;
    }

    /** At least one for each client that has any. */
    List<JsonNode> waitingOrders() {
        return load.clients().stream()
                .flatMap(client -> api.get(Api.ORDERS + "?state=DRAFT&limit=1&clientId=" + client)
                        .expect(200)
                        .json()
                        .get("items")
                        .valueStream())
                .toList();
    }

    List<Event> eventsOn(String topic) {
        Set<String> clients = new HashSet<>(load.clients());
        return topics.read(topic, event -> clients.contains(event.key()));
    }

    private void report() {
        measure("in all", Duration.between(began, Instant.now()));
        String line = name + ": " + String.join(", ", measured);
        System.out.println("Measured: " + line);
        Unchecked.run(() -> Files.writeString(
                Checkout.resolve("system-tests/target/faults.txt"),
                line + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND));
    }

    /** Leaves the stack able to heal for the next scenario, even if this one failed half-way. */
    @Override
    public void close() {
        load.close();
        report();
        deployment.repair();
        if (!places.isEmpty()) {
            load.caller().insist(api.request("PUT", POLICY).json("{}"));
        }
    }

    private List<JsonNode> listOfEachClient(String path) {
        return load.clients().stream()
                .flatMap(client -> api.all(path + "?clientId=" + client).stream())
                .toList();
    }

    /** Only to know when to look: the checker itself never reads a database. */
    private long outboxDepth() {
        return Queries.number(deployment, "clients", "select count(*) from outbox");
    }
}
