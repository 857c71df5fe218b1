package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.Dated;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.web.Fields;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The period of a bill cycle that is about to be recorded. */
public record CyclePeriod(LocalDate from, LocalDate to) implements Dated {

    /** The month that follows the last cycle, or the current month if there is none. */
    static CyclePeriod next(List<BillCycle> cycles, LocalDate today) {
        LocalDate from = BillCycle.firstUnbilledDay(cycles).orElse(today.withDayOfMonth(1));
        return new CyclePeriod(from, from.plusMonths(1).minusDays(1));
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

    public int days() {
        return Math.toIntExact(ChronoUnit.DAYS.between(from, to) + 1);
    }
}
