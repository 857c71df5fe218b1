package dev.discountdesk.benchmark.report;

import java.util.Map;

/**
 * The result of a trial.
 *
 * @param cpuMicrosPerOrder the processor time of each process
 * @param stealPercent how much of the processors' time the machine's host took meanwhile
 */
public record Measurement<T>(T result, Map<String, Long> cpuMicrosPerOrder, double stealPercent) {
    public static final int TOLERATED_STEAL_PERCENT = 5;

    public boolean isDisturbed() {
        return stealPercent > TOLERATED_STEAL_PERCENT;
    }
}
