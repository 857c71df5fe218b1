package dev.discountdesk.benchmark.report;

import dev.discountdesk.benchmark.load.Sample;
import dev.discountdesk.benchmark.rig.Side;

/** One of each trial, in the order in which they ran. Rates are orders decided a second, and samples milliseconds. */
public record Round(
        Pair<Double> throughput,
        Measurement<Double> tenfoldData,
        Measurement<Double> importing,
        Pair<Double> oneClient,
        Pair<Sample> latency,
        Pair<Sample> loadedLatency) {

    public record Pair<T>(Measurement<T> baseline, Measurement<T> product) {
        public Measurement<T> of(Side side) {
            return side == Side.BASELINE ? baseline : product;
        }
    }
}
