package dev.discountdesk.platform.tables;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a calendar day in the spellings that people and spreadsheets use. */
final class Dates {
    private static final int MAX_LENGTH = 60;
    private static final String YEAR = "(?<year>\\d{4})";
    private static final String NAME = "(?<month>[a-z]{3,9})\\.?";
    private static final String DAY = "(?<day>\\d{1,2})";
    private static final String NTH = "(?:st|nd|rd|th)?";

    /** The spellings that have one reading only. With dots, the day comes first everywhere. */
    private static final List<Pattern> PLAIN = Stream.of(
                    YEAR + "([-/.])(?<month>\\d{1,2})\\2" + DAY,
                    YEAR + "(?<month>\\d{2})(?<day>\\d{2})",
                    DAY + "\\. ?(?<month>\\d{1,2})\\. ?" + YEAR,
                    DAY + NTH + "[-/. ]*" + NAME + "[-/, ]*" + YEAR,
                    NAME + "[-/ ]*" + DAY + NTH + "[-/, ]+" + YEAR,
                    YEAR + "[-/ ]" + NAME + "[-/ ]" + DAY)
            .map(Pattern::compile)
            .toList();

    private static final Pattern EITHER_ORDER =
            Pattern.compile("(?<first>\\d{1,2})([-/])(?<second>\\d{1,2})\\2" + YEAR);
    private static final Pattern SHORT_YEAR = Pattern.compile("\\d{1,2}[-/. ]\\w{1,9}[-/. ]\\d{2}");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? +)(\\d{1,2}:\\d{2}[\\d:.,]*(?: ?[ap]m)?)(?: ?(?:z|utc|[+-]\\d{2}(?::?\\d{2})?))?$");
    private static final Pattern MIDNIGHT = Pattern.compile("0?0:00(:00([.,]0+)?)?( ?am)?|12:00(:00([.,]0+)?)? ?am");

    private Dates() {}

    static LocalDate read(String cell, @Nullable DateOrder order) {
        String text = withoutMidnight(cell);
        for (Pattern spelling : PLAIN) {
            Matcher date = spelling.matcher(text);
            if (date.matches()) {
                return day(number(date, "year"), month(date.group("month")), number(date, "day"))
                        .orElseThrow(() -> invalid("is not a day in the calendar."));
            }
        }
        Matcher date = EITHER_ORDER.matcher(text);
        if (date.matches()) {
            return order == null
                    ? soleReading(date)
                    : reading(date, order)
                            .orElseThrow(() -> invalid("is not a day in the calendar when read as " + order + "."));
        }
        if (SHORT_YEAR.matcher(text).matches()) {
            throw invalid("needs a year of four digits.");
        }
        throw SERIAL.matcher(text).matches() ? plainNumber() : invalid("must be a date such as 2027-03-01.");
    }

    /** The order in which alone this cell is a day: DMY for 31/03/2027. */
    static Optional<DateOrder> orderProvenBy(String cell) {
        try {
            Matcher date = EITHER_ORDER.matcher(withoutMidnight(cell));
            List<DateOrder> possible = Stream.of(DateOrder.values())
                    .filter(order -> date.matches() && reading(date, order).isPresent())
                    .toList();
            return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
        } catch (UnreadableCellException noDate) {
            return Optional.empty();
        }
    }

    static UnreadableCellException plainNumber() {
        return invalid("is a number. Format the cell as a date, or write it like 2027-03-01.");
    }

    private static LocalDate soleReading(Matcher date) {
        Optional<LocalDate> dayFirst = reading(date, DateOrder.DMY);
        Optional<LocalDate> monthFirst = reading(date, DateOrder.MDY);
        if (dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst)) {
            throw new UnreadableCellException(
                    "AMBIGUOUS_DATE",
                    "may be " + dayFirst.get() + " or " + monthFirst.get()
                            + ", and the file's other dates do not settle it. Pass dateOrder=DMY or dateOrder=MDY.");
        }
        return dayFirst.or(() -> monthFirst).orElseThrow(() -> invalid("is not a day in the calendar."));
    }

    private static Optional<LocalDate> reading(Matcher date, DateOrder order) {
        int year = number(date, "year");
        int first = number(date, "first");
        int second = number(date, "second");
        return order == DateOrder.DMY ? day(year, second, first) : day(year, first, second);
    }

    private static String withoutMidnight(String cell) {
        if (cell.length() > MAX_LENGTH) {
            throw invalid("must be a date such as 2027-03-01.");
        }
        String text = Texts.narrow(cell).toLowerCase(Locale.ROOT);
        Matcher time = TIME.matcher(text);
        if (text.indexOf(':') < 0 || !time.find()) {
            return text;
        }
        if (!MIDNIGHT.matcher(time.group(1)).matches()) {
            throw invalid("has a time of day other than midnight. Give the day alone.");
        }
        return text.substring(0, time.start());
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> invalid("must name its month in English, or be written like 2027-03-01."))
                .getValue();
    }

    private static Optional<LocalDate> day(int year, int month, int day) {
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }

    private static int number(Matcher date, String part) {
        return Integer.parseInt(date.group(part));
    }

    private static UnreadableCellException invalid(String predicate) {
        return new UnreadableCellException("INVALID_DATE", predicate);
    }
}
