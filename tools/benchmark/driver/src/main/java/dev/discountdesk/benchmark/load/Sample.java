package dev.discountdesk.benchmark.load;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Measured values, in rising order. */
public record Sample(List<Double> values) {
    public Sample {
        values = values.stream().sorted().toList();
        if (values.isEmpty()) {
            throw new IllegalArgumentException("Nothing was measured.");
        }
    }

    public static <T> Sample of(Collection<T> runs, ToDoubleFunction<T> value) {
        return new Sample(runs.stream().map(value::applyAsDouble).toList());
    }

    /** By nearest rank, so it is always a value that was measured. */
    public double percentile(int percent) {
        return values.get(Math.max(0, (values.size() * percent + 99) / 100 - 1));
    }

    public double median() {
        return percentile(50);
    }
}
