package dev.discountdesk.benchmark.monthend;

import dev.discountdesk.benchmark.load.Line;
import dev.discountdesk.benchmark.load.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntPredicate;

/** Has an order decided four times a second, until it is stopped. */
final class OrdersMeanwhile {
    private static final int PAUSE_MILLIS = 250;
    private static final String ORDER = """
            {"clientId":"%s","items":[{"service":"MOBILE","type":"%s","percent":"5","from":"2027-07-01"}]}""";

    private final int port;
    private final String type;
    private final FutureTask<Sample> ordering = new FutureTask<>(this::orderUntilStopped);
    private volatile boolean isStopped;

    OrdersMeanwhile(int port, String type) {
        this.port = port;
        this.type = type;
    }

    void start() {
        Thread thread = new Thread(ordering, "orders-meanwhile");
        thread.setDaemon(true);
        thread.start();
    }

    /** Gives each order's milliseconds to its verdict. */
    Sample stop() throws IOException, InterruptedException {
        isStopped = true;
        try {
            return ordering.get();
        } catch (ExecutionException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** That many at the same pace with nothing else going on, after others that warm the services up. */
    static Sample atRest(int port, int count) throws IOException, InterruptedException {
        order(port, "WARM-UP", 0, sent -> sent < 5 * count);
        return order(port, "AT-REST", PAUSE_MILLIS, sent -> sent < count);
    }

    private Sample orderUntilStopped() throws IOException, InterruptedException {
        return order(port, type, PAUSE_MILLIS, sent -> !isStopped);
    }

    private static Sample order(int port, String type, int pauseMillis, IntPredicate goesOn)
            throws IOException, InterruptedException {
        List<Double> millis = new ArrayList<>();
        try (Line line = new Line(port)) {
            while (goesOn.test(millis.size())) {
                long start = System.nanoTime();
                String order = line.send(
                                "POST /api/v1/discount-orders",
                                MonthEnd.JSON + "Prefer: wait=30\r\n",
                                ORDER.formatted(Charges.clientId(millis.size()), type))
                        .bodyIf(201);
                millis.add((System.nanoTime() - start) / 1e6);
                if (!order.contains("\"VALIDATED\"")) {
                    throw new IOException("An order should be VALIDATED, and is " + order);
                }
                Thread.sleep(pauseMillis);
            }
        }
        return new Sample(millis);
    }
}
