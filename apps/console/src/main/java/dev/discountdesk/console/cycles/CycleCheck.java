package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.BillCycle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a period sits among the cycles of its group: what somebody should know before locking it. */
public record CycleCheck(
        List<BillCycle> overlapped,
        List<CyclePeriod> gaps,
        @Nullable Integer usualDays) {

    /** Months differ by this much. */
    private static final int TOLERATED_DAYS = 3;

    /** The group's next cycle tells how long one is expected to be. */
    static CycleCheck of(CyclePeriod period, List<BillCycle> ofGroup, CyclePeriod next) {
        List<BillCycle> live = ofGroup.stream().filter(cycle -> !cycle.voided()).toList();
        List<BillCycle> overlapped = live.stream()
                .filter(cycle -> cycle.touches(period.from(), period.to()))
                .toList();
        Optional<BillCycle> before = live.stream()
                .filter(cycle -> cycle.endedBefore(period.from()))
                .max(Comparator.comparing(BillCycle::to));
        Optional<BillCycle> after = live.stream()
                .filter(cycle -> period.endedBefore(cycle.from()))
                .min(Comparator.comparing(BillCycle::from));
        List<CyclePeriod> gaps = Stream.of(
                        before.map(cycle -> new CyclePeriod(
                                cycle.to().plusDays(1), period.from().minusDays(1))),
                        after.map(cycle -> new CyclePeriod(
                                period.to().plusDays(1), cycle.from().minusDays(1))))
                .flatMap(Optional::stream)
                .filter(gap -> gap.days() > 0 && overlapped.isEmpty())
                .toList();
        int usual = next.days();
        return new CycleCheck(overlapped, gaps, Math.abs(period.days() - usual) > TOLERATED_DAYS ? usual : null);
    }
}
