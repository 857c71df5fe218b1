package dev.discountdesk.benchmark.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.benchmark.workload.Workload;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** Sends the orders of a workload to a side, each once. Every method returns when all that it sent is decided. */
public final class Traffic {
    private static final String ORDERS = "/api/v1/discount-orders";
    private static final String JSON = "Content-Type: application/json\r\n";
    private static final String WAIT = "Prefer: wait=30\r\n";
    private static final int FLOOD_CONNECTIONS = 64;
    private static final int PACED_CONNECTIONS = 256;
    private static final Duration BACKLOG_TIMEOUT = Duration.ofMinutes(5);
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final List<Integer> ports;
    private final int port;
    private final boolean decidesLater;
    private final Workload workload;
    private final AtomicInteger sent = new AtomicInteger();

    public interface Caller {
        void callUntilDone(Line line) throws IOException;
    }

    /** Lone orders go to the ports in turn, and all others to the first. */
    public Traffic(List<Integer> ports, boolean decidesLater, Workload workload) {
        this.ports = ports;
        this.port = ports.get(0);
        this.decidesLater = decidesLater;
        this.workload = workload;
    }

    public Workload workload() {
        return workload;
    }

    public int sent() {
        return sent.get();
    }

    /** Sends as fast as answers come, and gives the orders decided a second. The clock runs until the last verdict. */
    public double flood(Duration span) throws IOException, InterruptedException {
        int before = sent();
        long start = System.nanoTime();
        together(port, FLOOD_CONNECTIONS, line -> {
            while (System.nanoTime() - start < span.toNanos()) {
                line.send("POST " + ORDERS, JSON, nextOrder()).bodyIf(decidesLater ? 202 : 201);
            }
        });
        if (decidesLater) {
            pollUntil(
                    ORDERS + "?state=DRAFT&limit=1",
                    page -> page.required("items").isEmpty());
        }
        return perSecond(sent() - before, start);
    }

    /** Gives each order's milliseconds to its verdict. */
    public Sample oneAtATime(Duration span) throws IOException {
        List<Double> millis = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        try {
            for (int each : ports) {
                lines.add(new Line(each));
            }
            long start = System.nanoTime();
            while (System.nanoTime() - start < span.toNanos()) {
                millis.add(decide(lines.get(millis.size() % lines.size()), nextOrder(), System.nanoTime()));
            }
        } finally {
            for (Line line : lines) {
                line.close();
            }
        }
        return new Sample(millis);
    }

    /**
     * Offers orders at a steady rate, whatever the answers do. An order's time runs from when it was due, so a system
     * that falls behind is charged for the wait.
     */
    public Sample paced(double ordersASecond, Duration span) throws IOException, InterruptedException {
        Queue<Double> millis = new ConcurrentLinkedQueue<>();
        long gap = Math.round(1e9 / ordersASecond);
        // Leaves the connections time to open.
        long start = System.nanoTime() + Duration.ofMillis(500).toNanos();
        AtomicLong nextDue = new AtomicLong(start);
        together(port, PACED_CONNECTIONS, line -> {
            for (long due = nextDue.getAndAdd(gap); due - start < span.toNanos(); due = nextDue.getAndAdd(gap)) {
                while (due - System.nanoTime() > 0) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                millis.add(decide(line, nextOrder(), due));
            }
        });
        return new Sample(List.copyOf(millis));
    }

    /** Gives the orders decided a second, from the first byte sent to the last verdict. It must be the first traffic. */
    public double importRows(int rows) throws IOException, InterruptedException {
        Workload.CsvFile file = workload.csv(rows);
        sent.set(file.orders());
        long start = System.nanoTime();
        try (Line line = new Line(port)) {
            String accepted = line.send("POST " + ORDERS + "/import", "Content-Type: text/csv\r\n", file.text())
                    .bodyIf(202);
            String id = MAPPER.readTree(accepted).required("id").asText();
            pollUntil(
                    ORDERS + "/imports/" + id,
                    counts -> counts.required("pending").asInt() == 0);
        }
        return perSecond(file.orders(), start);
    }

    private String nextOrder() {
        return workload.order(sent.getAndIncrement()).json();
    }

    private static double decide(Line line, String order, long since) throws IOException {
        line.send("POST " + ORDERS, JSON + WAIT, order).bodyIf(201);
        return (System.nanoTime() - since) / 1e6;
    }

    private void pollUntil(String path, Predicate<JsonNode> isDone) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(BACKLOG_TIMEOUT);
        try (Line line = new Line(port)) {
            while (!isDone.test(
                    MAPPER.readTree(line.send("GET " + path, WAIT, "").bodyIf(200)))) {
                if (Instant.now().isAfter(deadline)) {
                    throw new IOException(
                            "Orders still await their verdict after " + BACKLOG_TIMEOUT.toMinutes() + " minutes.");
                }
                Thread.sleep(25);
            }
        }
    }

    /** Runs the caller on that many connections at once. */
    public static void together(int port, int connections, Caller caller) throws IOException, InterruptedException {
        Callable<Line> calling = () -> {
            try (Line line = new Line(port)) {
                caller.callUntilDone(line);
                return line;
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(connections);
        try {
            for (Future<Line> done : threads.invokeAll(Collections.nCopies(connections, calling))) {
                done.get();
            }
        } catch (ExecutionException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            threads.shutdownNow();
        }
    }

    private static double perSecond(int orders, long start) {
        return orders * 1e9 / (System.nanoTime() - start);
    }
}
