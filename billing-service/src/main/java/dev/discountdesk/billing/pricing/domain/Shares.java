package dev.discountdesk.billing.pricing.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;

/** Adds {@link Share shares} up, day by day. Its size grows with the days on which the sum changes, and no further. */
public final class Shares {
    private record Key(UUID discountId, int monthLength) {}

    /** Each sum holds from its day until the next entry's. */
    private final Map<Key, NavigableMap<LocalDate, Fraction>> sums = new LinkedHashMap<>();

    public static Shares sumOf(List<Share> shares) {
        Shares sum = new Shares();
        shares.forEach(sum::add);
        return sum;
    }

    public void add(Share share) {
        NavigableMap<LocalDate, Fraction> steps =
                sums.computeIfAbsent(new Key(share.discountId(), share.monthLength()), key -> new TreeMap<>());
        LocalDate first = share.days().from();
        LocalDate dayAfter = share.days().lastDay().plusDays(1);
        steps.put(dayAfter, on(steps, dayAfter));
        steps.put(first, on(steps, first));
        steps.subMap(first, dayAfter).replaceAll((day, sum) -> sum.plus(share.perDay()));
    }

    /** The sums of one discount that are not zero and reach into these days. */
    public List<Share> of(UUID discountId, Period days) {
        List<Share> found = new ArrayList<>(0);
        for (int length = MonthLengths.SHORTEST; length <= MonthLengths.LONGEST && !sums.isEmpty(); length++) {
            collect(new Key(discountId, length), days, found);
        }
        return found;
    }

    /** Every sum that is not zero. */
    public List<Share> all() {
        List<Share> found = new ArrayList<>(sums.size());
        sums.keySet().forEach(key -> collect(key, new Period(Days.FIRST, null), found));
        return found;
    }

    Fraction on(UUID discountId, LocalDate day, int monthLength) {
        NavigableMap<LocalDate, Fraction> steps = sums.get(new Key(discountId, monthLength));
        return steps == null ? Fraction.ZERO : on(steps, day);
    }

    private static Fraction on(NavigableMap<LocalDate, Fraction> steps, LocalDate day) {
        Map.Entry<LocalDate, Fraction> step = steps.floorEntry(day);
        return step == null ? Fraction.ZERO : step.getValue();
    }

    private void collect(Key key, Period days, List<Share> found) {
        NavigableMap<LocalDate, Fraction> steps = sums.get(key);
        if (steps == null) {
            return;
        }
        LocalDate first = requireNonNullElse(steps.floorKey(days.from()), days.from());
        steps.subMap(first, true, days.lastDay(), true).forEach((day, sum) -> {
            if (!sum.isZero()) {
                Period run =
                        new Period(day, requireNonNull(steps.higherKey(day)).minusDays(1));
                found.add(new Share(key.discountId(), run, key.monthLength(), sum));
            }
        });
    }
}
