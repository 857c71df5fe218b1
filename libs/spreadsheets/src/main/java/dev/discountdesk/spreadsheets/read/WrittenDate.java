package dev.discountdesk.spreadsheets.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A date without its time of day, taken apart into numbers and words. */
final class WrittenDate {
    private static final Pattern ALLOWED = Pattern.compile("[\\d\\p{L}][\\d\\p{L}\\p{M}\\-/.,'’°()،॰ ]*");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    /** Chinese and Japanese put no space between the mark of the day and the weekday. */
    private static final Pattern WORD = Pattern.compile("(?<=\\d)日|[\\p{L}\\p{M}]+");

    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern DOTTED = Pattern.compile("\\d\\. ?\\d{1,2}\\. ?\\d{4}");
    private static final Pattern EITHER_ORDER = Pattern.compile("\\d(?: ?([-/]) ?\\d{1,2} ?\\1 ?| \\d{1,2} )\\d{4}");

    /**
     * A day that the text can stand for.
     *
     * @param order that which the reading takes, if the spelling leaves it open
     * @param language that of the month's name, unless it is English
     * @param onItsWeekday false if the text names another weekday
     */
    record Reading(
            LocalDate day,
            @Nullable DateOrder order,
            @Nullable Locale language,
            boolean onItsWeekday) {}

    private final String text;
    private final List<String> numbers;
    private final List<String> words;
    /** For each number, Y if it has four digits, D if it has one or two, and ? otherwise. */
    private final String shape;

    WrittenDate(String written) {
        Matcher compact = COMPACT.matcher(written);
        this.text = compact.matches() ? compact.replaceFirst("$1-$2-$3") : Texts.fold(written);
        this.numbers = ALLOWED.matcher(text).matches() ? all(NUMBER) : List.of();
        this.words = all(WORD);
        this.shape = numbers.stream()
                .map(number -> switch (number.length()) {
                    case 1, 2 -> "D";
                    case 4 -> "Y";
                    default -> "?";
                })
                .collect(Collectors.joining());
    }

    boolean isDotted() {
        return DOTTED.matcher(text).find();
    }

    /** Whether day and month are both numbers that stand before the year. */
    boolean hasYearLast() {
        return shape.equals("DDY") && (isDotted() || EITHER_ORDER.matcher(text).find());
    }

    boolean hasShortYear() {
        return shape.equals("DDD") || (shape.equals("DD") && !words.isEmpty());
    }

    /** Whether it is a month and a year, such as May 2027 or 05/2027. */
    boolean lacksDay() {
        return words.isEmpty() ? shape.equals("DY") || shape.equals("YD") : shape.equals("Y");
    }

    /** Whether it is spelled like a date, even if the calendar has no such day. */
    boolean isUnderstood() {
        return !meanings().isEmpty();
    }

    List<Reading> readings() {
        List<Reading> readings = new ArrayList<>(2);
        for (DateWords.Meaning meaning : meanings()) {
            int year = number(shape.indexOf('Y'));
            int first = number(shape.indexOf('D'));
            int second = number(shape.lastIndexOf('D'));
            Month named = meaning.month();
            if (named != null) {
                read(year, named.getValue(), first, null, meaning).ifPresent(readings::add);
            } else if (shape.startsWith("Y")) {
                read(year, first, second, null, meaning).ifPresent(readings::add);
            } else {
                read(year, second, first, DateOrder.DMY, meaning).ifPresent(readings::add);
                read(year, first, second, DateOrder.MDY, meaning).ifPresent(readings::add);
            }
        }
        return readings;
    }

    /** With this century for a short year, and the 28th for a missing day. It shows what a column is, and is no value. */
    WrittenDate completed() {
        if (hasShortYear()) {
            return new WrittenDate(text.replaceFirst("(?<!\\d)(\\d{2}\\D*)$", "20$1"));
        }
        if (!lacksDay()) {
            return this;
        }
        return new WrittenDate(
                words.isEmpty() ? number(shape.indexOf('Y')) + "-" + number(shape.indexOf('D')) + "-28" : "28 " + text);
    }

    private List<DateWords.Meaning> meanings() {
        if (shape.equals("YDD") || hasYearLast()) {
            return DateWords.meanings(words, false);
        }
        return !words.isEmpty() && (shape.equals("DY") || shape.equals("YD"))
                ? DateWords.meanings(words, true)
                : List.of();
    }

    private static Optional<Reading> read(
            int year, int month, int day, @Nullable DateOrder order, DateWords.Meaning meaning) {
        if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
            return Optional.empty();
        }
        LocalDate date = LocalDate.of(year, month, day);
        DayOfWeek weekday = date.getDayOfWeek();
        return Optional.of(
                new Reading(date, order, meaning.language(), meaning.weekdays().contains(weekday)));
    }

    private int number(int index) {
        return Integer.parseInt(numbers.get(index));
    }

    private List<String> all(Pattern token) {
        return token.matcher(text).results().map(MatchResult::group).toList();
    }
}
