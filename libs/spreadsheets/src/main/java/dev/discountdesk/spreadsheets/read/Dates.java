package dev.discountdesk.spreadsheets.read;

import dev.discountdesk.spreadsheets.read.WrittenDate.Reading;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a calendar day in the spellings that people and spreadsheets use. */
final class Dates {
    private static final int MAX_LENGTH = 80;
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern UNIX_TIME = Pattern.compile("[12]\\d{9}(\\d{3})?");
    /** Such as Z, PDT, GMT+2, +02:00[Europe/Berlin] or (UTC). */
    private static final String ZONE =
            "(?: ?[a-z]{1,5})?(?: ?[+-]\\d{1,2}(?::?\\d{2})?)?(?: ?[(\\[]?(?:[a-z]{2,5}|[a-z]+/[a-z_/-]+)[)\\]]?)?";

    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? +(?:(?:at|um|à) )?)(\\d{1,2}:\\d{2}[\\d:.,]*(?: ?[ap]\\.? ?m\\.?(?![a-z]))?)" + ZONE + "$");
    private static final Pattern MIDNIGHT = Pattern.compile("0?0:00(:00([.,]0+)?)?(am)?|12:00(:00([.,]0+)?)?am");
    private static final Pattern END_OF_DAY =
            Pattern.compile("23:59(:59([.,]\\d+)?)?|11:59(:59([.,]\\d+)?)?pm|24:00(:00)?");
    private static final Pattern AROUND_MERIDIEM = Pattern.compile(" |(?<=[apm])\\.");
    /** Not "tbd" or "?", which say that there is an end and that nobody knows it yet. */
    private static final Pattern NO_END = Pattern.compile(
            "open([- ]?end(ed)?)?|no (end( date)?|expiry|limit)|none|never|null|n/?a"
                    + "|unlimited|indefinite(ly)?|ongoing|permanent|forever|until further notice|infinity|∞|[-–—]+"
                    + "|offen|unbefristet|illimitee?|indeterminee?|indefinid[oa]|indeterminat[oa]|onbepaald|bezterminowo");

    /** What MySQL and others store for no date. */
    private static final Pattern ZERO_DATE =
            Pattern.compile("(0000[-/.]?00[-/.]?00|00[-/.]00[-/.]0000)([ T]00:00[0:.]*Z?)?");

    private record DayAndTime(WrittenDate date, String time) {}

    private Dates() {}

    /** An end is read as the last day of its period. It may be given as that day's last minute, which no end excludes. */
    static LocalDate read(String cell, Conventions conventions, boolean isEnd) {
        DayAndTime written = split(cell);
        String time = written.time();
        Dialect dialect = conventions.dialect();
        boolean isLastMinute = isEnd && END_OF_DAY.matcher(time).matches();
        if (!time.isEmpty()
                && !isLastMinute
                && dialect.times() == null
                && !MIDNIGHT.matcher(time).matches()) {
            throw timeOfDay(isEnd, dialect);
        }
        LocalDate day = day(written, cell, conventions);
        return isEnd && !isLastMinute && dialect.ends() == Dialect.Ends.EXCLUSIVE ? day.minusDays(1) : day;
    }

    /** Whether the cell shows a time of 00:00. */
    static boolean isAtMidnight(Cell cell) {
        return cell.text().indexOf(':') < 0
                ? cell instanceof Cell.Day day && day.showsTime()
                : !isOpenEnd(cell.text())
                        && MIDNIGHT.matcher(split(cell.text()).time()).matches();
    }

    /** A period that ends at 09:41 is followed by one that begins then, so its last day is in doubt too. */
    private static UnreadableCellException timeOfDay(boolean isEnd, Dialect dialect) {
        String cause = "has a time of day other than midnight" + (isEnd ? " or 23:59. " : ". ");
        return isEnd && dialect.ends() == null
                ? new UnreadableCellException(
                        "INVALID_DATE",
                        cause
                                + "Pass times=IGNORE&ends=INCLUSIVE if the day as written is the last, or times=IGNORE&ends=EXCLUSIVE if the next period begins on it.",
                        "times",
                        "ends")
                : new UnreadableCellException(
                        "INVALID_DATE", cause + "Pass times=IGNORE to take the day as written.", "times");
    }

    private static LocalDate day(DayAndTime written, String cell, Conventions conventions) {
        List<Reading> readings = written.date().readings();
        if (readings.isEmpty()) {
            throw noDay(written.date(), cell);
        }
        DateOrder order = conventions.dateOrder(written.date().isDotted());
        List<Reading> inOrder = inOrder(readings, order);
        if (inOrder.isEmpty()) {
            throw new UnreadableCellException(
                    "INVALID_DATE",
                    "is not a day in the calendar when read as " + order + ". dateOrder says what comes first.",
                    "dateOrder");
        }
        List<Reading> onWeekday = inOrder.stream().filter(Reading::onItsWeekday).toList();
        if (onWeekday.isEmpty()) {
            throw invalid("names a weekday on which that day does not fall.");
        }
        return sole(onWeekday, conventions.languages());
    }

    /** Whether the cell says in words or zeros that there is no end. */
    static boolean isOpenEnd(String cell) {
        if (Character.isDigit(cell.charAt(0))) {
            return cell.startsWith("00") && ZERO_DATE.matcher(cell).matches();
        }
        return cell.length() <= MAX_LENGTH && NO_END.matcher(Texts.fold(cell)).matches();
    }

    /** Whether a spreadsheet of another country would swap this cell's day and month. */
    static boolean hasYearLast(String cell) {
        return split(cell).date().hasYearLast();
    }

    /** The days that a cell might mean, even one that {@link #read} refuses. None if it looks like no date. */
    static List<LocalDate> guesses(String cell, Conventions conventions) {
        WrittenDate date = split(cell).date().completed();
        List<Reading> readings = date.readings();
        List<Reading> inOrder = inOrder(readings, conventions.dateOrder(date.isDotted()));
        return (inOrder.isEmpty() ? readings : inOrder)
                .stream().map(Reading::day).toList();
    }

    /** The order in which alone a date with slashes or hyphens is a day: DMY for 31/03/2027. */
    static Optional<DateOrder> orderProvenBy(String cell) {
        WrittenDate date = split(cell).date();
        List<DateOrder> possible = date.hasYearLast() && !date.isDotted()
                ? date.readings().stream().map(Reading::order).distinct().toList()
                : List.of();
        return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
    }

    /** The languages that have this cell's month name. None if it has no name, or an English one. */
    static Set<Locale> languagesOf(String cell) {
        return split(cell).date().readings().stream()
                .map(Reading::language)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    static UnreadableCellException plainNumber() {
        return invalid("is a number. Format the cell as a date, or write it like 2027-03-01.");
    }

    private static List<Reading> inOrder(List<Reading> readings, @Nullable DateOrder order) {
        return readings.stream()
                .filter(reading -> order == null || reading.order() == null || reading.order() == order)
                .toList();
    }

    /** A name can be two months: listopada is November in Polish, and October in Croatian. */
    private static LocalDate sole(List<Reading> readings, Set<Locale> languages) {
        List<Reading> inLanguage = readings.stream()
                .filter(reading -> reading.language() != null && languages.contains(reading.language()))
                .toList();
        List<LocalDate> days = (inLanguage.isEmpty() ? readings : inLanguage)
                .stream().map(Reading::day).distinct().toList();
        if (days.size() == 1) {
            return days.get(0);
        }
        String doubt =
                "may be " + days.get(0) + " or " + days.get(1) + ", and the file's other dates do not settle it. ";
        throw readings.get(0).order() == null
                ? new UnreadableCellException("AMBIGUOUS_DATE", doubt + "Write it like 2027-03-01.")
                : new UnreadableCellException(
                        "AMBIGUOUS_DATE", doubt + "Pass dateOrder=DMY or dateOrder=MDY.", "dateOrder");
    }

    private static UnreadableCellException noDay(WrittenDate date, String cell) {
        if (date.isUnderstood()) {
            return invalid("is not a day in the calendar.");
        }
        if (date.hasShortYear()) {
            return invalid("needs a year of four digits.");
        }
        if (date.lacksDay() && !date.completed().readings().isEmpty()) {
            return invalid("names a month, but no day.");
        }
        if (UNIX_TIME.matcher(cell).matches()) {
            return invalid("is a Unix time, whose day depends on the zone. Write it like 2027-03-01.");
        }
        return SERIAL.matcher(cell).matches() ? plainNumber() : invalid("must be a date such as 2027-03-01.");
    }

    private static DayAndTime split(String cell) {
        String text = cell.length() > MAX_LENGTH ? "" : Texts.narrow(cell).toLowerCase(Locale.ROOT);
        Matcher time = TIME.matcher(text);
        return text.indexOf(':') >= 0 && time.find()
                ? new DayAndTime(
                        new WrittenDate(text.substring(0, time.start())),
                        AROUND_MERIDIEM.matcher(time.group(1)).replaceAll(""))
                : new DayAndTime(new WrittenDate(text), "");
    }

    private static UnreadableCellException invalid(String predicate) {
        return new UnreadableCellException("INVALID_DATE", predicate);
    }
}
