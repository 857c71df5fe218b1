package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Timeline;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The runs that some discounts make up. A run lasts from its first day to its last, and only a gap of four weeks or more
 * breaks it, so that leaving out a day a year is no way round a limit on months.
 */
public final class Runs {
    private static final int BREAK_DAYS = 28;

    private final Timeline<Dated> runs = new Timeline<>();

    public Runs(Collection<Period> periods) {
        Deque<Period> joined = new ArrayDeque<>();
        for (Period next : Period.union(periods)) {
            boolean joinsLast = !joined.isEmpty() && withGaps(joined.getLast()).overlaps(next);
            joined.addLast(joinsLast ? new Period(joined.removeLast().from(), next.to()) : next);
        }
        joined.forEach(run -> runs.add(() -> run));
    }

    /** The days to look at in order to tell whether a run through any of these days is longer than those months. */
    public static Period around(Period days, Months months) {
        long margin = months.count() + 2L;
        return clamped(days.from().minusMonths(margin), days.lastDay().plusMonths(margin));
    }

    public static boolean fits(Period run, Months months) {
        return run.to() != null && !run.to().isAfter(months.lastDayFrom(run.from()));
    }

    /** The run that a further discount on these days would be part of. */
    public Period through(Period days) {
        return joinedBy(days)
                .reduce(
                        days,
                        (one, other) -> new Period(
                                one.from().isBefore(other.from()) ? one.from() : other.from(),
                                one.to() == null || one.lastDay().isAfter(other.lastDay()) ? one.to() : other.to()));
    }

    /** The periods that a further discount could take without making a run that is too long. */
    public AllowedDays allowedUnder(Months months) {
        return days -> {
            LocalDate start = days.from();
            while (days.contains(start) && !fits(through(Period.of(start)), months)) {
                Period run = joinedBy(Period.of(start)).findFirst().orElseThrow();
                // Before a run, a later start makes it shorter. After its first day, only a break helps.
                start = start.isBefore(run.from())
                        ? start.plusDays(1)
                        : run.lastDay().plusDays(BREAK_DAYS + 1L);
            }
            return days.contains(start) ? Optional.of(longestFrom(start, days, months)) : Optional.empty();
        };
    }

    private Period longestFrom(LocalDate start, Period days, Months months) {
        LocalDate lastAllowed = months.lastDayFrom(through(Period.of(start)).from());
        Period longest = new Period(start, lastAllowed.isBefore(days.lastDay()) ? lastAllowed : days.lastDay());
        return joinedBy(longest)
                .filter(run -> run.to() == null || run.lastDay().isAfter(lastAllowed))
                .findFirst()
                .map(tooLate -> new Period(start, tooLate.from().minusDays(BREAK_DAYS + 1L)))
                .orElse(longest);
    }

    private Stream<Period> joinedBy(Period days) {
        return runs.allOverlapping(withGaps(days)).map(Dated::period);
    }

    /** Whatever shares a day with the result is too close to these days to be in another run. */
    private static Period withGaps(Period days) {
        return clamped(days.from().minusDays(BREAK_DAYS), days.lastDay().plusDays(BREAK_DAYS));
    }

    private static Period clamped(LocalDate first, LocalDate last) {
        return new Period(first.isBefore(Days.FIRST) ? Days.FIRST : first, last.isAfter(Days.LAST) ? Days.LAST : last);
    }
}
