package dev.discountdesk.benchmark;

import dev.discountdesk.benchmark.load.Sample;
import dev.discountdesk.benchmark.report.Curve;
import dev.discountdesk.benchmark.report.Ratio;
import dev.discountdesk.benchmark.report.Results;
import dev.discountdesk.benchmark.report.Round;
import dev.discountdesk.benchmark.rig.Rig;
import dev.discountdesk.benchmark.rig.Side;
import dev.discountdesk.benchmark.workload.Workload;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The benchmark proper: the baseline and the product in turn, round after round. */
final class Comparison {
    private Comparison() {}

    static Results run(Rig rig, Plan plan) throws IOException, InterruptedException, SQLException {
        // Until the product has its history, billing-service is busy mending a fence that lacks all its cycles.
        rig.afresh(Side.PRODUCT, plan.storedOrders(), Workload.ALL_CLIENTS);
        Map<Side, Boolean> warm = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            warm.put(side, WarmUp.run(rig, plan, side));
        }
        Trials trials = new Trials(rig, plan, Trials.Observer.NONE);
        List<Round> rounds = new ArrayList<>();
        while (rounds.size() < plan.rounds()) {
            Progress.say("Round " + (rounds.size() + 1) + " of " + plan.rounds() + ".");
            Round.Pair<Double> throughput =
                    new Round.Pair<>(trials.throughput(Side.BASELINE), trials.throughput(Side.PRODUCT));
            double half = throughput.baseline().result() / 2;
            rounds.add(new Round(
                    throughput,
                    trials.tenfoldData(),
                    trials.importing(),
                    new Round.Pair<>(trials.oneClient(Side.BASELINE), trials.oneClient(Side.PRODUCT)),
                    new Round.Pair<>(trials.latency(Side.BASELINE), trials.latency(Side.PRODUCT)),
                    new Round.Pair<>(
                            trials.loadedLatency(Side.BASELINE, half), trials.loadedLatency(Side.PRODUCT, half))));
        }
        Progress.say("Latency against offered load.");
        List<Curve> curves = new ArrayList<>();
        for (Side side : Side.values()) {
            double most = Sample.of(rounds, round -> round.throughput().of(side).result())
                    .median();
            curves.add(trials.underLoad(side, most));
        }
        Ratio twoReplicas = twoReplicas(rig, plan, trials);
        return new Results(
                plan,
                rounds,
                twoReplicas,
                curves,
                warm,
                trials.disturbed(),
                rig.processes().residentMegabytes());
    }

    /** The trials with one replica come straight after those with two, when the other processes are as warm. */
    private static Ratio twoReplicas(Rig rig, Plan plan, Trials trials)
            throws IOException, InterruptedException, SQLException {
        Progress.say("Starting a second order service, and warming it up.");
        rig.startSecondOrderService();
        WarmUp.withLoneOrders(rig, plan);
        List<Double> withTwo = new ArrayList<>();
        while (withTwo.size() < plan.rounds()) {
            withTwo.add(trials.latency(Side.PRODUCT).result().median());
        }
        rig.stopSecondOrderService();
        Progress.say("With one order service again.");
        List<Ratio.Figures> rounds = new ArrayList<>();
        for (double two : withTwo) {
            rounds.add(
                    new Ratio.Figures(two, trials.latency(Side.PRODUCT).result().median()));
        }
        return new Ratio("twoReplicaLatencyRatio", "ms", rounds);
    }
}
