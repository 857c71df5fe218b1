package dev.discountdesk.spreadsheets.read;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that one language puts into a date, from the JDK's locale data: months, weekdays, and the likes of "de". */
final class DateWords {
    private static final int SHORTEST_ABBREVIATION = 3;
    private static final List<TextStyle> STYLES =
            List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
    private static final Pattern PATTERN_LITERAL = Pattern.compile("'[^']*'|[^\\p{ASCII}]+");
    /** What people add to a day's number, which no locale's pattern has. */
    private static final Set<String> ORDINALS =
            Set.of("st", "nd", "rd", "th", "er", "º", "o", "of", "the", "le", "den", "del");

    private static final DateWords ENGLISH = new DateWords(Locale.ENGLISH);

    /** Loaded when the first date needs them. */
    private static final class Others {
        static final List<DateWords> ALL =
                Languages.COMMON.stream().map(DateWords::new).toList();
    }

    /**
     * One way to understand the words of a date.
     *
     * @param language that of the month's name, unless it is English
     * @param weekdays those on which the day may fall
     */
    record Meaning(@Nullable Locale language, @Nullable Month month, Set<DayOfWeek> weekdays) {}

    private final Locale language;
    private final Map<String, Set<Month>> months = new HashMap<>();
    private final Map<String, Set<DayOfWeek>> weekdays = new HashMap<>();
    private final Set<String> fillers = new HashSet<>(ORDINALS);

    private DateWords(Locale language) {
        this.language = language;
        for (TextStyle style : STYLES) {
            for (Month month : Month.values()) {
                learn(month, words(month.getDisplayName(style, language)));
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                words(day.getDisplayName(style, language)).forEach(word -> add(weekdays, word, day));
            }
        }
        if (language.getLanguage().equals("de")) {
            // How Windows shortens März.
            add(months, "mrz", Month.MARCH);
        }
        abbreviate(months);
        abbreviate(weekdays);
        for (FormatStyle style : FormatStyle.values()) {
            String pattern =
                    DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, IsoChronology.INSTANCE, language);
            PATTERN_LITERAL.matcher(pattern).results().forEach(literal -> fillers.addAll(words(literal.group())));
        }
    }

    /** The meanings of these folded words in each language that has them all. English goes before all others. */
    static List<Meaning> meanings(List<String> words, boolean withMonth) {
        List<Meaning> english = ENGLISH.understand(words, withMonth);
        return english.isEmpty()
                ? Others.ALL.stream()
                        .flatMap(other -> other.understand(words, withMonth).stream())
                        .toList()
                : english;
    }

    private List<Meaning> understand(List<String> words, boolean withMonth) {
        List<Meaning> meanings = new ArrayList<>();
        if (!withMonth) {
            weekdaysOf(words).ifPresent(days -> meanings.add(new Meaning(null, null, days)));
            return meanings;
        }
        Locale source = language.equals(Locale.ENGLISH) ? null : language;
        for (int index = 0; index < words.size(); index++) {
            for (Month month : months.getOrDefault(words.get(index), Set.of())) {
                List<String> rest = new ArrayList<>(words);
                rest.remove(index);
                weekdaysOf(rest).ifPresent(days -> meanings.add(new Meaning(source, month, days)));
            }
        }
        return meanings;
    }

    /** Empty if a word is neither a weekday nor a filler. */
    private Optional<Set<DayOfWeek>> weekdaysOf(List<String> words) {
        Set<DayOfWeek> possible = EnumSet.allOf(DayOfWeek.class);
        for (String word : words) {
            if (!fillers.contains(word)) {
                possible.retainAll(weekdays.getOrDefault(word, Set.of()));
            }
        }
        return possible.isEmpty() ? Optional.empty() : Optional.of(possible);
    }

    /** The last word is the name, as in "de març". */
    private void learn(Month month, List<String> words) {
        if (!words.isEmpty()) {
            add(months, words.get(words.size() - 1), month);
            fillers.addAll(words.subList(0, words.size() - 1));
        }
    }

    /** Any start of a name stands for it, unless that is a name itself: červen is not short for červenec. */
    private static <T> void abbreviate(Map<String, Set<T>> names) {
        Map<String, Set<T>> starts = new HashMap<>();
        names.forEach((name, meanings) -> {
            for (int length = SHORTEST_ABBREVIATION; length < name.length(); length++) {
                starts.computeIfAbsent(name.substring(0, length), any -> new HashSet<>())
                        .addAll(meanings);
            }
        });
        starts.forEach(names::putIfAbsent);
    }

    private static <T> void add(Map<String, Set<T>> names, String name, T meaning) {
        names.computeIfAbsent(name, any -> new HashSet<>()).add(meaning);
    }

    private static List<String> words(String text) {
        return WORD.matcher(Texts.fold(text)).results().map(MatchResult::group).toList();
    }
}
