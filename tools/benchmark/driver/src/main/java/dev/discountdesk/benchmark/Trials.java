package dev.discountdesk.benchmark;

import dev.discountdesk.benchmark.load.Sample;
import dev.discountdesk.benchmark.load.Traffic;
import dev.discountdesk.benchmark.report.Curve;
import dev.discountdesk.benchmark.report.Measurement;
import dev.discountdesk.benchmark.rig.Processes;
import dev.discountdesk.benchmark.rig.Rig;
import dev.discountdesk.benchmark.rig.Side;
import dev.discountdesk.benchmark.rig.StealTime;
import dev.discountdesk.benchmark.workload.Workload;
import java.io.Closeable;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The kinds of measurement. Each starts from fresh data, and ends with a check of every verdict. */
final class Trials {
    /** Lets the statements be planned again after the data was replaced, before the clock starts. */
    private static final Duration LEAD_IN = Duration.ofSeconds(1);

    private static final int MAX_ATTEMPTS = 4;

    /** Sees the timed part of every trial. */
    interface Observer {
        Observer NONE = name -> () -> {};

        /** What it gives is closed when the timed part ends. */
        Closeable watch(String trial) throws IOException, InterruptedException, SQLException;
    }

    private interface Load<T> {
        T apply(Traffic traffic) throws IOException, InterruptedException;
    }

    private interface Attempt<T> {
        Measurement<T> run() throws IOException, InterruptedException, SQLException;
    }

    private final Rig rig;
    private final Plan plan;
    private final Observer observer;
    private int disturbed;

    Trials(Rig rig, Plan plan, Observer observer) {
        this.rig = rig;
        this.plan = plan;
        this.observer = observer;
    }

    /** How many trials lost much time to the machine's host in each of their attempts. */
    int disturbed() {
        return disturbed;
    }

    Measurement<Double> throughput(Side side) throws IOException, InterruptedException, SQLException {
        return flood("throughput", side, plan.storedOrders(), Workload.ALL_CLIENTS);
    }

    Measurement<Double> oneClient(Side side) throws IOException, InterruptedException, SQLException {
        return flood("one-client", side, plan.storedOrders(), Workload.ONE_CLIENT);
    }

    Measurement<Double> tenfoldData() throws IOException, InterruptedException, SQLException {
        return flood("tenfold-data", Side.PRODUCT, 10 * plan.storedOrders(), Workload.ALL_CLIENTS);
    }

    Measurement<Double> importing() throws IOException, InterruptedException, SQLException {
        return leastDisturbed(() -> {
            Traffic traffic = rig.afresh(Side.PRODUCT, plan.storedOrders(), Workload.ALL_CLIENTS);
            return measure("import", Side.PRODUCT, traffic, all -> all.importRows(plan.importRows()));
        });
    }

    Measurement<Sample> latency(Side side) throws IOException, InterruptedException, SQLException {
        return leastDisturbed(() -> {
            Traffic traffic = rig.afresh(side, plan.storedOrders(), Workload.ALL_CLIENTS);
            traffic.oneAtATime(LEAD_IN);
            return measure("latency", side, traffic, all -> all.oneAtATime(plan.span()));
        });
    }

    Measurement<Sample> loadedLatency(Side side, double rate) throws IOException, InterruptedException, SQLException {
        return leastDisturbed(() -> {
            Traffic traffic = rig.afresh(side, plan.storedOrders(), Workload.ALL_CLIENTS);
            traffic.paced(rate, LEAD_IN);
            return measure("loaded-latency", side, traffic, all -> all.paced(rate, plan.span()));
        });
    }

    /** Offers one share after another of the most that the side has managed. */
    Curve underLoad(Side side, double most) throws IOException, InterruptedException, SQLException {
        Traffic traffic = rig.afresh(side, plan.storedOrders(), Workload.ALL_CLIENTS);
        traffic.flood(LEAD_IN);
        List<Curve.Point> points = new ArrayList<>();
        for (double share : plan.loads()) {
            double rate = share * most;
            String name = "offered " + Progress.describe(rate);
            Sample millis = leastDisturbed(() -> measure(
                            name,
                            side,
                            traffic,
                            all -> all.paced(rate, plan.span().dividedBy(2))))
                    .result();
            points.add(new Curve.Point(rate, millis.median(), millis.percentile(99)));
        }
        return new Curve(side.label(), points);
    }

    private Measurement<Double> flood(String name, Side side, int storedOrders, Workload workload)
            throws IOException, InterruptedException, SQLException {
        return leastDisturbed(() -> {
            Traffic traffic = rig.afresh(side, storedOrders, workload);
            traffic.flood(LEAD_IN);
            return measure(name, side, traffic, all -> all.flood(plan.span()));
        });
    }

    /** Chooses by the steal time alone, and never by the result. */
    private <T> Measurement<T> leastDisturbed(Attempt<T> attempt)
            throws IOException, InterruptedException, SQLException {
        Measurement<T> best = attempt.run();
        for (int made = 1; best.isDisturbed() && made < MAX_ATTEMPTS; made++) {
            Measurement<T> next = attempt.run();
            best = next.stealPercent() < best.stealPercent() ? next : best;
        }
        disturbed += best.isDisturbed() ? 1 : 0;
        return best;
    }

    private <T> Measurement<T> measure(String name, Side side, Traffic traffic, Load<T> load)
            throws IOException, InterruptedException, SQLException {
        int leadIn = traffic.sent();
        Closeable watching = observer.watch(side.label() + "-" + name);
        Processes.Reading before = rig.processes().read();
        StealTime stolenBefore = StealTime.read();
        T result = load.apply(traffic);
        double stealPercent = StealTime.read().percentSince(stolenBefore);
        Map<String, Duration> used = rig.processes().cpuSince(before);
        watching.close();

        rig.processes().requireAlive();
        side.outcome(rig.postgres()).check(traffic.workload(), traffic.sent());
        int orders = traffic.sent() - leadIn;
        Map<String, Long> cpu = new TreeMap<>();
        used.forEach((process, time) -> cpu.put(process, time.toNanos() / 1000 / orders));
        Progress.say(side.label() + ", " + name + ": " + Progress.describe(result) + ", verdicts right, steal time "
                + Math.round(stealPercent) + "%");
        return new Measurement<>(result, cpu, stealPercent);
    }
}
