package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules once more, as plainly as can be: every period is a set of days. */
final class DayByDayModel {
    /** Past every day that a test names, so it stands for "never ends". */
    static final int HORIZON = 50;

    /** What a violation comes to. */
    record Finding(int item, String code, @Nullable Integer conflictFrom, BitSet suggestion) {}

    private final List<BitSet> cycles;
    private Map<Track, List<BitSet>> discounts = new HashMap<>();

    DayByDayModel(List<Period> cycles, List<Discount> existing) {
        this.cycles = cycles.stream().map(DayByDayModel::days).toList();
        existing.forEach(discount -> on(discounts, discount.track()).add(days(discount.period())));
    }

    static BitSet days(@Nullable Period period) {
        BitSet days = new BitSet();
        if (period != null) {
            days.set(number(period.from()), period.to() == null ? HORIZON : number(period.to()) + 1);
        }
        return days;
    }

    static int number(LocalDate day) {
        return (int) ChronoUnit.DAYS.between(Fixtures.ORIGIN, day);
    }

    List<Finding> judge(List<OrderItem> items) {
        Map<Track, List<BitSet>> trial = new HashMap<>();
        discounts.forEach((track, sets) -> sets.forEach(set -> on(trial, track).add((BitSet) set.clone())));
        Map<Track, List<BitSet>> added = new HashMap<>();
        List<Finding> findings = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            if (items.get(index) instanceof OrderItem.End end) {
                end(index, end, on(trial, end.track()), findings);
            }
        }
        for (int index = 0; index < items.size(); index++) {
            if (items.get(index) instanceof OrderItem.Add add) {
                add(index, add, on(trial, add.track()), on(added, add.track()), findings);
            }
        }
        if (findings.stream().allMatch(finding -> finding.code().equals("FREE_OF_CHARGE"))) {
            added.forEach((track, sets) -> on(trial, track).addAll(sets));
            discounts = trial;
        }
        return findings;
    }

    private void end(int index, OrderItem.End end, List<BitSet> existing, List<Finding> findings) {
        int day = number(end.from());
        Optional<BitSet> found =
                existing.stream().filter(discount -> discount.get(day)).findAny();
        if (found.isEmpty()) {
            findings.add(plain(
                    index, end.track().service().equals(Fixtures.RADIO) ? "SERVICE_NOT_FOUND" : "DISCOUNT_NOT_FOUND"));
            return;
        }
        BitSet removed = (BitSet) found.get().clone();
        removed.clear(0, day);
        found.get().andNot(removed);
        overlap(index, "OVERLAPS_BILL_CYCLE", removed, cycles, new BitSet()).ifPresent(findings::add);
    }

    private void add(
            int index, OrderItem.Add add, List<BitSet> existing, List<BitSet> earlier, List<Finding> findings) {
        if (!add.track().service().equals(Fixtures.INTERNET)) {
            findings.add(plain(
                    index, add.track().service().equals(Fixtures.FAX) ? "SERVICE_DISABLED" : "SERVICE_NOT_FOUND"));
        }
        if (add.value() instanceof FixedAmount amount
                && !amount.money().currency().equals(Fixtures.EUR)) {
            findings.add(plain(index, "CURRENCY_MISMATCH"));
        }
        if (add.value().toString().equals("100")) {
            findings.add(plain(index, "FREE_OF_CHARGE"));
        }
        BitSet wanted = days(add.period());
        BitSet free = (BitSet) wanted.clone();
        Stream.of(cycles, existing, earlier).flatMap(List::stream).forEach(free::andNot);
        if (!free.isEmpty()) {
            free.clear(free.nextClearBit(free.nextSetBit(0)), HORIZON + 1);
        }
        overlap(index, "OVERLAPS_BILL_CYCLE", wanted, cycles, free).ifPresent(findings::add);
        overlap(index, "OVERLAPS_DISCOUNT", wanted, existing, free).ifPresent(findings::add);
        overlap(index, "OVERLAPS_ORDER_ITEM", wanted, earlier, free).ifPresent(findings::add);
        earlier.add(wanted);
    }

    private static Optional<Finding> overlap(
            int index, String code, BitSet days, List<BitSet> others, BitSet suggestion) {
        return others.stream()
                .filter(days::intersects)
                .map(other -> other.nextSetBit(0))
                .min(Integer::compare)
                .map(from -> new Finding(index, code, from, suggestion));
    }

    private static Finding plain(int index, String code) {
        return new Finding(index, code, null, new BitSet());
    }

    private static List<BitSet> on(Map<Track, List<BitSet>> tracks, Track track) {
        return tracks.computeIfAbsent(track, unused -> new ArrayList<>());
    }
}
