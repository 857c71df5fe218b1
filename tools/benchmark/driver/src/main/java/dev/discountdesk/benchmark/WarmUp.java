package dev.discountdesk.benchmark;

import dev.discountdesk.benchmark.load.Sample;
import dev.discountdesk.benchmark.load.Traffic;
import dev.discountdesk.benchmark.rig.Rig;
import dev.discountdesk.benchmark.rig.Side;
import dev.discountdesk.benchmark.workload.Workload;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Loads a side in the ways that it will be measured, until the compiler has nothing more to give. */
final class WarmUp {
    private static final double NOTABLE_GAIN = 1.03;
    private static final int STEPS_WITHOUT_GAIN = 3;

    private WarmUp() {}

    /** Says whether the side was warmed up before the time ran out. */
    static boolean run(Rig rig, Plan plan, Side side) throws IOException, InterruptedException {
        Progress.say("Loading history for the " + side.label() + ", and warming it up.");
        List<Double> rates = new ArrayList<>();
        List<Double> speeds = new ArrayList<>();
        Traffic traffic = rig.afresh(side, plan.storedOrders(), Workload.ALL_CLIENTS);
        Instant deadline = Instant.now().plus(plan.longestWarmUp());
        while (true) {
            if (side == Side.PRODUCT) {
                traffic.importRows(plan.importRows() / 10);
            }
            // What runs once a batch is compiled only after thousands of batches, and lone orders make the most.
            Sample millis = traffic.oneAtATime(plan.span().multipliedBy(2));
            double rate = traffic.flood(plan.span());
            rates.add(rate);
            speeds.add(1 / millis.median());
            Progress.say("  " + Progress.describe(rate) + "; alone, " + Progress.describe(millis));
            boolean isWarm = isWarm(rates) && isWarm(speeds);
            if (isWarm || Instant.now().isAfter(deadline)) {
                return isWarm;
            }
            // Growing tables would slow it down, and so hide that it is still getting faster.
            traffic = rig.afresh(side, plan.storedOrders(), Workload.ALL_CLIENTS);
        }
    }

    /** For a new replica, beside processes that are warm already. */
    static void withLoneOrders(Rig rig, Plan plan) throws IOException, InterruptedException {
        List<Double> speeds = new ArrayList<>();
        Traffic traffic = rig.afresh(Side.PRODUCT, plan.storedOrders(), Workload.ALL_CLIENTS);
        Instant deadline = Instant.now().plus(plan.longestWarmUp().dividedBy(2));
        while (!isWarm(speeds) && Instant.now().isBefore(deadline)) {
            Sample millis = traffic.oneAtATime(plan.span().multipliedBy(2));
            speeds.add(1 / millis.median());
            Progress.say("  " + Progress.describe(millis));
        }
    }

    /** Whether none of the latest steps has notably beaten the best before them. */
    static boolean isWarm(List<Double> steps) {
        int earlier = steps.size() - STEPS_WITHOUT_GAIN;
        return earlier > 0 && Collections.max(steps) < NOTABLE_GAIN * Collections.max(steps.subList(0, earlier));
    }
}
