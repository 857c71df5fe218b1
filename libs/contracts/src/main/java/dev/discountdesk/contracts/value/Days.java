package dev.discountdesk.contracts.value;

import java.time.DateTimeException;
import java.time.LocalDate;

/** Calendar days, with no time zone. */
public final class Days {
    public static final LocalDate FIRST = LocalDate.of(1900, 1, 1);
    public static final LocalDate LAST = LocalDate.of(9999, 12, 31);

    private Days() {}

    public static LocalDate parse(String text) {
        if (!hasForm(text)) {
            throw new InvalidValueException("INVALID_DATE", "must be a date written YYYY-MM-DD.");
        }
        try {
            return checked(LocalDate.of(
                    Integer.parseInt(text, 0, 4, 10),
                    Integer.parseInt(text, 5, 7, 10),
                    Integer.parseInt(text, 8, 10, 10)));
        } catch (DateTimeException noSuchDay) {
            throw new InvalidValueException("INVALID_DATE", "is not a day in the calendar.");
        }
    }

    private static boolean hasForm(String text) {
        return text.length() == 10
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && Ascii.DIGITS.covers(text, 0, 4)
                && Ascii.DIGITS.covers(text, 5, 7)
                && Ascii.DIGITS.covers(text, 8, 10);
    }

    public static LocalDate checked(LocalDate day) {
        if (day.isBefore(FIRST) || day.isAfter(LAST)) {
            throw new InvalidValueException("OUT_OF_RANGE", "must lie in the years 1900 to 9999.");
        }
        return day;
    }
}
