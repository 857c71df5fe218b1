package dev.discountdesk.benchmark.monthend;

import dev.discountdesk.benchmark.Progress;
import dev.discountdesk.benchmark.load.Line;
import dev.discountdesk.benchmark.load.Traffic;
import dev.discountdesk.benchmark.report.Ratio;
import dev.discountdesk.benchmark.rig.Stack;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;

/** A rush of clients for a campaign with places for half of them, beside the same rush for a type with no limit. */
final class Launch {
    private static final int CONNECTIONS = 64;
    private static final String ORDER = """
            {"clientId":"%s","items":[{"service":"MOBILE","type":"%s","percent":"5","from":"2027-07-01"}]}""";

    private final Stack stack;
    private final int clients;
    private int round;

    Launch(Stack stack, int clients) {
        this.stack = stack;
        this.clients = clients;
    }

    /** Gives the orders decided a second. */
    Ratio.Figures run() throws IOException, InterruptedException {
        round++;
        String campaign = "LAUNCH-" + round;
        int places = clients / 2;
        try (Line line = new Line(stack.frontDoorPort())) {
            String policy = "{\"types\":[{\"code\":\"" + campaign + "\",\"maxClients\":" + places + "}]}";
            line.send("PUT /api/v1/discount-policy", MonthEnd.JSON, policy).bodyIf(200);
        }
        return new Ratio.Figures(rush(campaign, places), rush("USUAL-" + round, clients));
    }

    private double rush(String type, int expectedGrants) throws IOException, InterruptedException {
        AtomicInteger nextClient = new AtomicInteger();
        AtomicInteger granted = new AtomicInteger();
        OrdersMeanwhile others = new OrdersMeanwhile(stack.frontDoorPort(), "BESIDE-" + type);
        others.start();
        long start = System.nanoTime();
        Traffic.together(stack.frontDoorPort(), CONNECTIONS, line -> {
            for (int client = nextClient.getAndIncrement(); client < clients; client = nextClient.getAndIncrement()) {
                String order = line.send(
                                "POST /api/v1/discount-orders",
                                MonthEnd.JSON + "Prefer: wait=30\r\n",
                                ORDER.formatted(Charges.clientId(client), type))
                        .bodyIf(201);
                if (order.contains("\"VALIDATED\"")) {
                    granted.incrementAndGet();
                } else if (!order.contains("\"SOLD_OUT\"")) {
                    throw new IOException("An order should be granted or sold out, and is " + order);
                }
            }
        });
        double rate = clients / MonthEnd.secondsSince(start);
        Progress.say("Other orders beside " + type + ": " + Progress.describe(others.stop()));
        MonthEnd.requireCount("grants of " + type, granted.get(), expectedGrants);
        return rate;
    }
}
