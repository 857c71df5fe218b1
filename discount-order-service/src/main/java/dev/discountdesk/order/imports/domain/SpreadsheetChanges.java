package dev.discountdesk.order.imports.domain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a spreadsheet makes of a code in a CSV file that looks like a number, a date or a truth value. */
final class SpreadsheetChanges {
    private static final int EXACT_DIGITS = 15;
    private static final Pattern NUMBER = Pattern.compile("(?i)\\d+(\\.\\d*)?(e-?\\d{1,3})?");
    /** A spreadsheet writes no leading zeros. */
    private static final Pattern WRITTEN_NUMBER = Pattern.compile("(0|[1-9]\\d*)(\\.\\d+)?(E-\\d{1,3})?");

    private static final String MONTH = Stream.of(Month.values())
            .map(month -> month.name() + "|" + month.name().substring(0, 3))
            .collect(Collectors.joining("|", "(?:SEPT|", ")"));
    private static final Pattern DATE = Pattern.compile("(?i)\\d{1,4}[-.]\\d{1,4}(?:[-.]\\d{1,4})?|\\d{1,2}[-.]?"
            + MONTH + "(?:[-.]?\\d{2,4})?|" + MONTH + "[-.]?\\d{1,4}");
    private static final Pattern DATE_PART = Pattern.compile("(?i)\\d+|[a-z]+");
    /** A date from 1982 to 2064, shown as the spreadsheet's day number. */
    private static final Pattern SERIAL = Pattern.compile("[3-5]\\d{4}");

    private SpreadsheetChanges() {}

    /** Whether a spreadsheet may have turned the original code into the given one, which differs from it. */
    static boolean turns(String original, String given) {
        if (NUMBER.matcher(original).matches() && WRITTEN_NUMBER.matcher(given).matches()) {
            return isSameNumber(new BigDecimal(original), new BigDecimal(given));
        }
        if (DATE.matcher(original).matches()
                && dateParts(original).stream().anyMatch(part -> part >= 1 && part <= Month.DECEMBER.getValue())) {
            return SERIAL.matcher(given).matches() || (DATE.matcher(given).matches() && isSameDate(original, given));
        }
        return isTruth(given) && original.equalsIgnoreCase(given);
    }

    /** One spreadsheet cuts the digits off that it cannot keep, and another rounds them. */
    private static boolean isSameNumber(BigDecimal original, BigDecimal given) {
        return original.compareTo(given) == 0
                || Stream.of(RoundingMode.DOWN, RoundingMode.HALF_UP)
                        .anyMatch(mode -> original.round(new MathContext(EXACT_DIGITS, mode))
                                        .compareTo(given)
                                == 0);
    }

    /** The same parts in another spelling. Two parts that are merely swapped or mended are a person's correction. */
    private static boolean isSameDate(String original, String given) {
        List<Integer> before = dateParts(original);
        List<Integer> after = dateParts(given);
        boolean isRespelled = !original.replaceAll("\\d+", "0").equals(given.replaceAll("\\d+", "0"));
        return after.equals(before) || (isRespelled && after.containsAll(before));
    }

    /** Without the century, which a spreadsheet adds or drops. */
    private static List<Integer> dateParts(String date) {
        return DATE_PART
                .matcher(date)
                .results()
                .map(MatchResult::group)
                .map(part -> Character.isDigit(part.charAt(0))
                        ? Integer.parseInt(part.replaceFirst("^(19|20)(?=..$)", ""))
                        : month(part))
                .toList();
    }

    private static int month(String name) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static boolean isTruth(String text) {
        return text.equals("TRUE") || text.equals("FALSE");
    }
}
