package dev.discountdesk.platform.async;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Cuts a list into runs that are small enough for one body or one statement. */
public final class Slices {
    private Slices() {}

    /** Keeps the order. An entry that is over the limit by itself gets a slice of its own. */
    public static <T> List<List<T>> of(List<T> entries, ToIntFunction<T> weight, int maxWeight) {
        List<List<T>> slices = new ArrayList<>();
        int start = 0;
        int total = 0;
        for (int index = 0; index < entries.size(); index++) {
            int next = weight.applyAsInt(entries.get(index));
            if (index > start && total + next > maxWeight) {
                slices.add(entries.subList(start, index));
                start = index;
                total = 0;
            }
            total += next;
        }
        if (start < entries.size()) {
            slices.add(entries.subList(start, entries.size()));
        }
        return slices;
    }

    /** Runs the step for one entry after another, and gives the results in that order. */
    public static <T, R> Uni<List<R>> inTurn(List<T> entries, Function<T, Uni<R>> step) {
        return Multi.createFrom()
                .iterable(entries)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .collect()
                .asList();
    }
}
