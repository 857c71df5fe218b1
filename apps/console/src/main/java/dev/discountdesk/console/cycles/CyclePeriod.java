package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.Dated;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.web.Fields;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The period of a bill cycle that is not recorded yet. */
public record CyclePeriod(LocalDate from, LocalDate to) implements Dated {

    /** What follows a group's last cycle, or the current month if it has none. */
    static CyclePeriod next(List<BillCycle> cycles, LocalDate today) {
        return cycles.stream()
                .filter(cycle -> !cycle.voided())
                .max(Comparator.comparing(BillCycle::to))
                .map(last -> new CyclePeriod(last.from(), last.to()).following())
                .orElseGet(() -> months(today.withDayOfMonth(1), 1));
    }

    static CyclePeriod read(String from, String to) {
        return Fields.day(from)
                .flatMap(first ->
                        Fields.day(to).filter(last -> !last.isBefore(first)).map(last -> new CyclePeriod(first, last)))
                .orElseThrow(() -> new ApiException(Problem.of(
                        400,
                        "This is not a period",
                        "A bill cycle needs a first and a last day, and the last cannot come before the first.")));
    }

    private static CyclePeriod months(LocalDate from, long months) {
        return new CyclePeriod(from, from.plusMonths(months).minusDays(1));
    }

    /** As many months or weeks again. A month follows any other length. */
    CyclePeriod following() {
        LocalDate start = to.plusDays(1);
        long months = ChronoUnit.MONTHS.between(from, start);
        if (from.plusMonths(months).equals(start)) {
            return months(start, months);
        }
        return days() == 7 || days() == 14 ? new CyclePeriod(start, to.plusDays(days())) : months(start, 1);
    }

    /** This period or the first later one that has not begun. */
    CyclePeriod firstAfter(LocalDate today) {
        return Stream.iterate(this, CyclePeriod::following)
                .filter(period -> period.from.isAfter(today))
                .findFirst()
                .orElseThrow();
    }

    public int days() {
        return Math.toIntExact(ChronoUnit.DAYS.between(from, to) + 1);
    }
}
