package dev.discountdesk.console.timeline;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The whole months that a timeline shows. It places days as percentages of its width, so that any screen fits. */
public record Window(YearMonth first, int months) {

    private static final int USUAL_MONTHS = 12;
    private static final int MONTHS_BEFORE_TODAY = 4;
    private static final int MOST_MONTHS = 30;

    /** A stretch of the width, and whether the period that it stands for goes on past either edge. */
    public record Span(double left, double width, boolean beginsEarlier, boolean goesOn) {}

    public static Window around(LocalDate today) {
        return startingIn(YearMonth.from(today).minusMonths(MONTHS_BEFORE_TODAY));
    }

    public static Window startingIn(YearMonth first) {
        return new Window(first, USUAL_MONTHS);
    }

    /** Widens to take in these days. If they lie too far off for that, it moves to the earliest of them. */
    public Window including(List<LocalDate> days) {
        if (days.isEmpty()) {
            return this;
        }
        YearMonth earliest = YearMonth.from(Collections.min(days)).minusMonths(1);
        YearMonth latest = YearMonth.from(Collections.max(days)).plusMonths(1);
        YearMonth start = earliest.isBefore(first) ? earliest : first;
        YearMonth end = latest.isAfter(last()) ? latest : last();
        if (start.until(earliest, ChronoUnit.MONTHS) > MOST_MONTHS - USUAL_MONTHS / 2) {
            start = earliest;
        }
        return new Window(start, (int) Math.max(
                USUAL_MONTHS, Math.min(MOST_MONTHS, start.until(end, ChronoUnit.MONTHS) + 1)));
    }

    public YearMonth last() {
        return first.plusMonths(months - 1L);
    }

    public YearMonth earlier() {
        return first.minusMonths(USUAL_MONTHS / 2);
    }

    public YearMonth later() {
        return first.plusMonths(USUAL_MONTHS / 2);
    }

    /** Where a period lies, both of its ends included; empty if no day of it is in the window. */
    public Optional<Span> span(LocalDate from, @Nullable LocalDate to) {
        double left = offset(from);
        double right = to == null ? Double.POSITIVE_INFINITY : offset(to.plusDays(1));
        double width = Math.min(right, 100) - Math.max(left, 0);
        return width > 0 ? Optional.of(new Span(Math.max(left, 0), width, left < 0, right > 100)) : Optional.empty();
    }

    private double offset(LocalDate day) {
        LocalDate start = first.atDay(1);
        return 100.0 * ChronoUnit.DAYS.between(start, day) / ChronoUnit.DAYS.between(start, start.plusMonths(months));
    }
}
