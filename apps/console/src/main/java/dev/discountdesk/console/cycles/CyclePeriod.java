package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.CycleDays;
import dev.discountdesk.console.api.Dated;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.web.Fields;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/** The period of a bill cycle that is not recorded yet. */
public record CyclePeriod(LocalDate from, LocalDate to) implements Dated {

    static CyclePeriod of(CycleDays days) {
        return new CyclePeriod(days.from(), days.to());
    }

    static CyclePeriod of(YearMonth month) {
        return new CyclePeriod(month.atDay(1), month.atEndOfMonth());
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
