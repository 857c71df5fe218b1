package dev.discountdesk.benchmark.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.benchmark.Plan;
import dev.discountdesk.benchmark.load.Sample;
import dev.discountdesk.benchmark.rig.Rig;
import dev.discountdesk.benchmark.rig.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** All that a run measured, as a table for people and as JSON. Ratios are medians over the rounds. */
public record Results(
        Plan plan,
        List<Round> rounds,
        Ratio twoReplicas,
        List<Curve> curves,
        Map<Side, Boolean> wasWarm,
        int disturbedTrials,
        Map<String, Long> residentMegabytes) {
    private static final String MEMORY = "maxServiceRssMb";
    private static final String RATE = "orders/s";

    public String table() {
        StringBuilder table = new StringBuilder(Ratio.table(ratios()));
        table.append("%-25s %10s%n".formatted(MEMORY, Collections.max(residentMegabytes.values())));
        wasWarm.forEach((side, isWarm) ->
                table.append(isWarm ? "" : "The " + side.label() + " was not warmed up yet when its warm-up ended.\n"));
        if (disturbedTrials > 0) {
            table.append("The machine's host took over %d percent of the processors' time in %d of the trials.%n"
                    .formatted(Measurement.TOLERATED_STEAL_PERCENT, disturbedTrials));
        }
        return table.toString();
    }

    private List<Ratio> ratios() {
        ToDoubleFunction<Round> productRate =
                round -> round.throughput().product().result();
        ToDoubleFunction<Round> baselineRate =
                round -> round.throughput().baseline().result();
        return List.of(
                Ratio.of("throughputRatio", RATE, rounds, productRate, baselineRate),
                Ratio.of(
                        "oneClientRatio",
                        RATE,
                        rounds,
                        round -> round.oneClient().product().result(),
                        round -> round.oneClient().baseline().result()),
                Ratio.of("importRatio", RATE, rounds, round -> round.importing().result(), baselineRate),
                Ratio.of(
                        "tenfoldDataRatio",
                        RATE,
                        rounds,
                        round -> round.tenfoldData().result(),
                        productRate),
                latency("latencyP50Ratio", Round::latency, 50),
                latency("latencyP99Ratio", Round::latency, 99),
                latency("loadedLatencyRatio", Round::loadedLatency, 50),
                twoReplicas);
    }

    private Ratio latency(String key, Function<Round, Round.Pair<Sample>> trial, int percent) {
        return Ratio.of(
                key,
                "ms",
                rounds.stream().map(trial).toList(),
                pair -> pair.product().result().percentile(percent),
                pair -> pair.baseline().result().percentile(percent));
    }

    public String json() throws JsonProcessingException {
        Map<String, Object> json = new LinkedHashMap<>();
        Map<String, Object> byRound = new LinkedHashMap<>();
        for (Ratio ratio : ratios()) {
            json.put(ratio.key(), ratio.median());
            byRound.put(
                    ratio.key(),
                    ratio.rounds().stream()
                            .map(round -> List.of(round.product(), round.yardstick()))
                            .toList());
        }
        json.put(MEMORY, Collections.max(residentMegabytes.values()));
        json.put("productAndYardstickByRound", byRound);
        json.put("rssMb", residentMegabytes);
        json.put("cpuMicrosAnOrder", costs());
        json.put("latencyUnderLoad", curves);
        json.put("wasLevel", wasWarm);
        json.put("disturbedTrials", disturbedTrials);
        json.put("setting", setting());
        return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n";
    }

    private Map<String, Object> costs() {
        Map<String, Object> costs = new LinkedHashMap<>();
        for (Side side : Side.values()) {
            costs.put(
                    side.label() + "Throughput",
                    cost(round -> round.throughput().of(side)));
            costs.put(
                    side.label() + "OneClient", cost(round -> round.oneClient().of(side)));
            costs.put(side.label() + "Latency", cost(round -> round.latency().of(side)));
            costs.put(
                    side.label() + "LoadedLatency",
                    cost(round -> round.loadedLatency().of(side)));
        }
        costs.put("productImport", cost(Round::importing));
        costs.put("productTenfoldData", cost(Round::tenfoldData));
        return costs;
    }

    private Map<String, Double> cost(Function<Round, Measurement<?>> trial) {
        Map<String, List<Double>> all = new TreeMap<>();
        rounds.forEach(round -> trial.apply(round)
                .cpuMicrosPerOrder()
                .forEach((process, micros) -> all.computeIfAbsent(process, unused -> new ArrayList<>())
                        .add(micros.doubleValue())));
        Map<String, Double> medians = new TreeMap<>();
        all.forEach((process, micros) -> medians.put(process, new Sample(micros).median()));
        return medians;
    }

    private Map<String, Object> setting() {
        return new TreeMap<>(Map.<String, Object>of(
                "rounds", plan.rounds(),
                "spanSeconds", plan.span().toSeconds(),
                "storedOrders", plan.storedOrders(),
                "importRows", plan.importRows(),
                "cores", Runtime.getRuntime().availableProcessors(),
                "java", Runtime.version().toString(),
                "productFlags", plan.productFlags(),
                "baselineFlags", Rig.BASELINE_FLAGS));
    }
}
