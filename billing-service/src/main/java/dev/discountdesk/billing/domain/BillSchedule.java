package dev.discountdesk.billing.domain;

import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cycles of a bill group, from one day on. Cycle <i>n</i> starts <i>n</i> steps after that day, on the month's last
 * day if it has no such day, and ends the day before the next.
 *
 * @param unit months or weeks; days too in a {@link CycleForecast}
 */
public record BillSchedule(BillGroup group, LocalDate from, int step, ChronoUnit unit) {
    public static final int MAX_MONTHS = 12;
    public static final int MAX_WEEKS = 52;

    public @Nullable Integer months() {
        return unit == ChronoUnit.MONTHS ? step : null;
    }

    public @Nullable Integer weeks() {
        return unit == ChronoUnit.WEEKS ? step : null;
    }

    /** Empty before the first cycle. */
    public Optional<Period> cycleOn(LocalDate day) {
        if (day.isBefore(from)) {
            return Optional.empty();
        }
        long number = unit.between(from, day) / step;
        // From 31 January to 28 February is a step, but not a whole month.
        if (!start(number + 1).isAfter(day)) {
            number++;
        }
        LocalDate last = start(number + 1).minusDays(1);
        return Optional.of(new Period(start(number), last.isAfter(Days.LAST) ? Days.LAST : last));
    }

    /** The first cycle that starts after that day. Empty at the end of the calendar. */
    public Optional<Period> firstAfter(LocalDate day) {
        LocalDate start = cycleOn(day).map(cycle -> cycle.lastDay().plusDays(1)).orElse(from);
        return start.isAfter(Days.LAST) ? Optional.empty() : cycleOn(start);
    }

    /** Equal for equal steps, so that it can serve as an ETag. */
    public long version() {
        return ChronoUnit.DAYS.between(Days.FIRST, from) * (MAX_MONTHS + MAX_WEEKS)
                + (unit == ChronoUnit.WEEKS ? MAX_MONTHS + step : step);
    }

    /** The scheduled cycle that was probably meant, if this period reaches into the schedule and is not on it. */
    public Optional<Period> insteadOf(Period period) {
        return period.intersection(new Period(from, null))
                .flatMap(scheduled -> cycleOn(scheduled.from()))
                .filter(cycle -> !cycle.equals(period));
    }

    private LocalDate start(long number) {
        return from.plus(number * step, unit);
    }
}
