package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Unchecked;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Steady traffic on a few clients of its own. Its orders crowd around the day that is being billed, so they conflict with
 * one another and race with the cycles, the voids, the charges and the moves between bill groups.
 */
final class Load implements AutoCloseable {
    /** Each pause is in milliseconds, between one caller's requests. */
    record Pace(
            long seed, int clients, int writers, long orderPause, long cyclePause, long movePause, boolean charges) {
        /** For replicas of 1.1.0, which record no charges. */
        static final Pace WITHOUT_CHARGES = new Pace(0, 12, 4, 200, 1000, 400, false);

        static final Pace STEADY = new Pace(0, 12, 4, 200, 1000, 400, true);
    }

    private static final long READER_PAUSE_MILLIS = 200;
    private static final long BILLER_PAUSE_MILLIS = 500;
    private static final int RUNS_PER_VOID = 6;
    private static final List<String> SERVICES = List.of("INTERNET", "TV");

    private final Api api;
    private final Caller caller;
    private final BillRuns billRuns;
    private final List<String> clients = new CopyOnWriteArrayList<>();
    private final List<String> busyClients;
    private final ScheduledExecutorService threads;
    private final Moves moves;
    private final Biller biller;
    private final Queue<Throwable> crashes = new ConcurrentLinkedQueue<>();

    Load(Api api) {
        this(api, Pace.STEADY);
    }

    Load(Api api, Pace pace) {
        this.api = api;
        caller = new Caller(api);
        billRuns = new BillRuns(api, caller);
        moves = new Moves(api, caller);
        for (int number = 0; number < pace.clients(); number++) {
            clients.add(number % 2 == 0 ? api.newClient() : moves.newClientOutsideDefault());
        }
        busyClients = List.copyOf(clients);
        biller = new Biller(api, caller, billRuns, busyClients);
        threads = Executors.newScheduledThreadPool(pace.writers() + 5);
        Random seeds = new Random(pace.seed());
        for (int writer = 0; writer < pace.writers(); writer++) {
            int waitSeconds = writer == 0 ? 1 : 0;
            repeat(pace.orderPause(), seeds, random -> caller.submit(nextOrder(random), waitSeconds));
        }
        repeat(READER_PAUSE_MILLIS, seeds, random -> read(nextOrder(random)));
        repeat(pace.movePause(), seeds, random -> moves.move(anyBusyClient(random), random));
        repeat(pace.cyclePause(), seeds, random -> {
            if (billRuns.lockedCycles().size() > 1 && random.nextInt(RUNS_PER_VOID) == 0) {
                billRuns.voidLatestCycle();
            } else {
                billRuns.billGroupFurthestBehind();
            }
        });
        if (pace.charges()) {
            repeat(BILLER_PAUSE_MILLIS, seeds, biller::charge);
        }
    }

    /** Adds one more caller, until the load finishes. */
    void repeat(long pauseMillis, Runnable step) {
        repeat(pauseMillis, new Random(0), unused -> step.run());
    }

    /** A client that the checker will look at, and that the steady traffic leaves alone. */
    String newClient() {
        String id = api.newClient();
        clients.add(id);
        return id;
    }

    List<String> clients() {
        return List.copyOf(clients);
    }

    List<String> busyClients() {
        return busyClients;
    }

    Caller caller() {
        return caller;
    }

    BillRuns billRuns() {
        return billRuns;
    }

    Moves moves() {
        return moves;
    }

    Biller biller() {
        return biller;
    }

    ObjectNode nextOrder(Random random) {
        JsonNode[] items = Stream.generate(() -> nextItem(random))
                .limit(random.nextInt(4) == 0 ? 2 : 1)
                .toArray(JsonNode[]::new);
        return Orders.order(anyBusyClient(random), items);
    }

    /** Waits until so many more orders have been acknowledged. */
    void awaitOrders(int count) {
        int target = caller.acknowledgedCount() + count;
        await(count + " more orders")
                .atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(caller.acknowledgedCount())
                        .as(
                                "orders acknowledged; misbehaviour: %s",
                                caller.misbehaviour().stream().limit(3).toList())
                        .isGreaterThanOrEqualTo(target));
    }

    /** Starts nothing new, and lets each call under way get its answer. */
    void finish() {
        threads.shutdown();
        assertThat(Unchecked.get(() -> threads.awaitTermination(1, TimeUnit.MINUTES)))
                .as(
                        "every caller has its answer; misbehaviour: %s",
                        caller.misbehaviour().stream().limit(3).toList())
                .isTrue();
        assertThat(crashes).isEmpty();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private String anyBusyClient(Random random) {
        return busyClients.get(random.nextInt(busyClients.size()));
    }

    private static JsonNode nextItem(Random random) {
        String service = SERVICES.get(random.nextInt(SERVICES.size()));
        LocalDate from = BillRuns.firstUnbilledDay().plusDays(random.nextInt(-1, 12));
        LocalDate to = from.plusDays(random.nextInt(12));
        return switch (random.nextInt(3)) {
            case 0 -> Orders.end(service, "LOYALTY", from);
            case 1 -> Orders.amount(service, "LOYALTY", random.nextInt(1, 20) + ".50", "EUR", from, to);
            default -> Orders.percent(service, "LOYALTY", Integer.toString(random.nextInt(1, 50)), from, to);
        };
    }

    /** Passes through each of the four services. */
    private void read(JsonNode order) {
        caller.attempt(
                api.request("GET", Api.CLIENTS + "/" + order.get("clientId").asText()));
        caller.attempt(api.request("GET", Api.CYCLES + "?limit=1"));
        caller.attempt(api.request("POST", Api.ORDERS + "/preview").json(order));
    }

    private void repeat(long pauseMillis, Random seeds, Consumer<Random> step) {
        Random random = new Random(seeds.nextLong());
        threads.scheduleWithFixedDelay(
                () -> {
                    try {
                        step.accept(random);
                    } catch (RuntimeException | AssertionError e) {
                        crashes.add(e);
                    }
                },
                0,
                pauseMillis,
                TimeUnit.MILLISECONDS);
    }
}
