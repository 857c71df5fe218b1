package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.time.Month;

/** Counts a period's days by the length of their calendar month, in the same time however long the period is. */
final class MonthLengths {
    static final int SHORTEST = 28;
    static final int LONGEST = 31;
    /** The least number that every length divides. */
    static final long COMMON_MULTIPLE = 377_580;

    private static final int MONTHS = 12;
    private static final int[][] IN_COMMON_YEAR = monthCounts(false);
    private static final int[][] IN_LEAP_YEAR = monthCounts(true);

    private MonthLengths() {}

    /** How many days of the period lie in a month of that length. */
    static long daysOf(Period period, int length) {
        return daysBefore(period.lastDay().plusDays(1), length) - daysBefore(period.from(), length);
    }

    private static long daysBefore(LocalDate day, int length) {
        long years = day.getYear() - 1L;
        long leapYears = years / 4 - years / 100 + years / 400;
        int[] common = IN_COMMON_YEAR[length - SHORTEST];
        int[] leap = IN_LEAP_YEAR[length - SHORTEST];
        long months = leapYears * leap[MONTHS]
                + (years - leapYears) * common[MONTHS]
                + (day.isLeapYear() ? leap : common)[day.getMonthValue() - 1];
        return months * length + (day.lengthOfMonth() == length ? day.getDayOfMonth() - 1 : 0);
    }

    /** For each length, how many of a year's first 0 to 12 months have it. */
    private static int[][] monthCounts(boolean isLeapYear) {
        int[][] counts = new int[LONGEST - SHORTEST + 1][MONTHS + 1];
        for (Month month : Month.values()) {
            for (int first = month.getValue(); first <= MONTHS; first++) {
                counts[month.length(isLeapYear) - SHORTEST][first]++;
            }
        }
        return counts;
    }
}
