package dev.discountdesk.contracts.value;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The days from {@code from} to {@code to}, both included. Without {@code to} it never ends. */
public record Period(LocalDate from, @Nullable LocalDate to) {
    public Period {
        Days.checked(from);
        if (to != null && Days.checked(to).isBefore(from)) {
            throw new InvalidValueException("END_BEFORE_START", "(" + to + ") is before from (" + from + ").");
        }
    }

    public static Period of(LocalDate day) {
        return new Period(day, day);
    }

    /** The fewest periods that hold the same days as these, earliest first. */
    public static List<Period> union(Collection<Period> periods) {
        if (periods.size() < 2) {
            return List.copyOf(periods);
        }
        Deque<Period> union = new ArrayDeque<>();
        for (Period next :
                periods.stream().sorted(Comparator.comparing(Period::from)).toList()) {
            Period last = union.peekLast();
            if (last == null || last.lastDay().plusDays(1).isBefore(next.from)) {
                union.addLast(next);
            } else if (next.lastDay().isAfter(last.lastDay())) {
                union.addLast(new Period(union.removeLast().from, next.to));
            }
        }
        return List.copyOf(union);
    }

    /** {@code to}, or the last day of the calendar for a period that never ends. */
    public LocalDate lastDay() {
        return to == null ? Days.LAST : to;
    }

    public long days() {
        return ChronoUnit.DAYS.between(from, lastDay()) + 1;
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(lastDay());
    }

    public boolean overlaps(Period other) {
        return !from.isAfter(other.lastDay()) && !other.from.isAfter(lastDay());
    }

    public Optional<Period> intersection(Period other) {
        if (!overlaps(other)) {
            return Optional.empty();
        }
        LocalDate end = to == null || other.lastDay().isBefore(to) ? other.to : to;
        return Optional.of(new Period(from.isAfter(other.from) ? from : other.from, end));
    }

    /** The days of this period that come before that day. */
    public Optional<Period> before(LocalDate day) {
        if (!from.isBefore(day)) {
            return Optional.empty();
        }
        return Optional.of(lastDay().isBefore(day) ? this : new Period(from, day.minusDays(1)));
    }

    /** The days of this period that come after that day. */
    public Optional<Period> after(LocalDate day) {
        if (!lastDay().isAfter(day)) {
            return Optional.empty();
        }
        return Optional.of(from.isAfter(day) ? this : new Period(day.plusDays(1), to));
    }

    @Override
    public String toString() {
        return to == null ? from + " onwards" : from + " to " + to;
    }
}
