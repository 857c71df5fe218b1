package dev.discountdesk.contracts.value;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.regex.Pattern;

/** How long a discount lasts: 1 to 1,200 months. */
public record Months(int count) {
    public static final int MAX = 1200;
    // Digits alone, because "1.000" is one month to some and a thousand to others.
    private static final Pattern FORM = Pattern.compile("-?[0-9]{1,100}");

    public Months {
        if (count < 1 || count > MAX) {
            throw new InvalidValueException("OUT_OF_RANGE", "must be a whole number from 1 to " + MAX + ".");
        }
    }

    public static Months parse(String text) {
        if (!FORM.matcher(text).matches()) {
            throw new InvalidValueException("INVALID_NUMBER", "must be a whole number such as 12.");
        }
        return new Months(new BigInteger(text)
                .max(BigInteger.ZERO)
                .min(BigInteger.valueOf(MAX + 1))
                .intValue());
    }

    /** The day before the same day that many months on, or the last day of that month if it has no such day. */
    public LocalDate lastDayFrom(LocalDate first) {
        LocalDate later = first.plusMonths(count);
        return later.getDayOfMonth() == first.getDayOfMonth() ? later.minusDays(1) : later;
    }

    public Period startingOn(LocalDate first) {
        LocalDate last = lastDayFrom(first);
        if (last.isAfter(Days.LAST)) {
            throw new InvalidValueException("OUT_OF_RANGE", "must not reach past the year 9999.");
        }
        return new Period(first, last);
    }

    @Override
    public String toString() {
        return count == 1 ? "1 month" : count + " months";
    }
}
