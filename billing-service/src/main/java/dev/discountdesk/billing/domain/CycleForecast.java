package dev.discountdesk.billing.domain;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a group's cycles before they are recorded: by its schedule, else by carrying its last cycle on, else by the
 * calendar month.
 *
 * @param recorded the cycles around the days in question that are not void, earliest first
 */
public record CycleForecast(BillGroup group, @Nullable BillSchedule schedule, List<BillCalendar.Cycle> recorded) {
    private static final int FOUR_WEEKS = 28;

    /** A cycle that is only expected ends before the next recorded one. */
    public Period cycleOn(LocalDate day) {
        Optional<Period> following =
                periods().filter(cycle -> !cycle.lastDay().isBefore(day)).findFirst();
        if (following.isPresent() && following.get().contains(day)) {
            return following.get();
        }
        Period expected = Optional.ofNullable(schedule)
                .flatMap(steps -> steps.cycleOn(day))
                .orElseGet(() -> stepsUpTo(day).cycleOn(day).orElseThrow());
        return following.flatMap(next -> expected.before(next.from())).orElse(expected);
    }

    /** The cycle to record after the last one, or the first of all. Empty at the end of the calendar. */
    public Optional<Period> next(LocalDate today) {
        return recorded.isEmpty()
                ? Optional.of(cycleOn(schedule == null ? today : schedule.from()))
                : nextAfter(Days.FIRST);
    }

    /** The first cycle that starts after that day, and after the last recorded one. Empty at the end of the calendar. */
    public Optional<Period> nextAfter(LocalDate day) {
        LocalDate last = periods()
                .map(Period::lastDay)
                .filter(day::isBefore)
                .max(Comparator.naturalOrder())
                .orElse(day);
        return (schedule == null ? stepsUpTo(last) : schedule).firstAfter(last);
    }

    /** As the cycles that are over by that day suggest. */
    private BillSchedule stepsUpTo(LocalDate day) {
        List<Period> earlier =
                periods().filter(cycle -> !cycle.lastDay().isAfter(day)).toList();
        if (earlier.isEmpty()) {
            return new BillSchedule(group, day.withDayOfMonth(1), 1, ChronoUnit.MONTHS);
        }
        Period last = earlier.get(earlier.size() - 1);
        LocalDate next = last.lastDay().plusDays(1);
        // Four weeks in February are a month too. The cycle before tells which is meant.
        boolean isFourWeekly = last.days() == FOUR_WEEKS
                && earlier.size() > 1
                && earlier.get(earlier.size() - 2).days() == FOUR_WEEKS;
        for (int months = 1; months <= BillSchedule.MAX_MONTHS && !isFourWeekly; months++) {
            // A short month moves the bill day forward, at either end of the cycle.
            if (last.from().plusMonths(months).equals(next)) {
                return new BillSchedule(group, last.from(), months, ChronoUnit.MONTHS);
            }
            if (next.minusMonths(months).equals(last.from())) {
                return new BillSchedule(group, next, months, ChronoUnit.MONTHS);
            }
        }
        return new BillSchedule(group, next, Math.toIntExact(last.days()), ChronoUnit.DAYS);
    }

    private Stream<Period> periods() {
        return recorded.stream().map(BillCalendar.Cycle::period);
    }
}
