package dev.discountdesk.contracts.value;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Things that never share a day, in order of time. */
public final class Timeline<T extends Dated> {
    private final NavigableMap<LocalDate, T> byFirstDay = new TreeMap<>();

    /** Of those that share a day with the period, the one that starts first. */
    public Optional<T> firstOverlapping(Period period) {
        return overlapping(byFirstDay.floorEntry(period.from()), period)
                .or(() -> overlapping(byFirstDay.higherEntry(period.from()), period));
    }

    /** Those that share a day with the period, earliest first. */
    public Stream<T> allOverlapping(Period period) {
        return firstOverlapping(period).stream()
                .flatMap(first ->
                        byFirstDay.subMap(first.period().from(), true, period.lastDay(), true).values().stream());
    }

    /** Throws if one of its days is taken. */
    public void add(T entry) {
        firstOverlapping(entry.period()).ifPresent(taken -> {
            throw new IllegalStateException(entry.period() + " overlaps " + taken.period());
        });
        byFirstDay.put(entry.period().from(), entry);
    }

    public void removeStartingOn(LocalDate firstDay) {
        byFirstDay.remove(firstDay);
    }

    private Optional<T> overlapping(Map.@Nullable Entry<LocalDate, T> candidate, Period period) {
        return Optional.ofNullable(candidate)
                .map(Map.Entry::getValue)
                .filter(entry -> entry.period().overlaps(period));
    }
}
