package dev.discountdesk.spreadsheets.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One section of a cell's format code, as far as it changes what a number means.
 *
 * @param mask spells out a format that only places digits, such as C-00000; for any other it is empty
 * @param label what stands beside the digits, such as a percent or currency sign
 * @param decimals the most that it shows
 * @param condition such as {@code <=99999}, or empty
 */
record NumberFormat(Meaning meaning, String mask, String label, int decimals, String condition) {
    static final NumberFormat GENERAL = new NumberFormat(Meaning.NUMBER, "", "", Integer.MAX_VALUE, "");

    private static final int MAX_LENGTH = 255;
    /** A quoted text, an escaped character, padding, a bracket, or any one character. */
    private static final Pattern TOKEN = Pattern.compile("(?is)\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general|.");

    private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|[<>=])(-?\\d{1,15}(?:\\.\\d{1,15})?)]");
    private static final Pattern DATE_PART = Pattern.compile("[ymdhs]");
    private static final Pattern DECIMALS = Pattern.compile("\\.([0#?]*)");

    enum Meaning {
        NUMBER,
        PERCENTAGE,
        DATE,
        DATE_AND_TIME,
        /** A date that is shown without its day. */
        MONTH
    }

    /** The sections of a code, such as those for positive and negative numbers. */
    static List<NumberFormat> parse(String code) {
        List<NumberFormat> sections = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        for (String token : TOKEN.matcher(code.length() > MAX_LENGTH ? "" : code)
                .results()
                .map(MatchResult::group)
                .toList()) {
            if (token.equals(";")) {
                sections.add(of(tokens));
                tokens.clear();
            } else {
                tokens.add(token);
            }
        }
        sections.add(of(tokens));
        return sections;
    }

    /** A section without a condition takes any number, since those for negative ones change no meaning. */
    boolean takes(BigDecimal value) {
        Matcher parts = CONDITION.matcher(condition);
        if (!parts.matches()) {
            return true;
        }
        int comparison = value.compareTo(new BigDecimal(parts.group(2)));
        return parts.group(1).indexOf("<=>".charAt(comparison + 1)) >= 0;
    }

    /** Fills the mask's zeros from the right. The first takes whatever digits are left. */
    String fill(String digits) {
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int place = mask.lastIndexOf('0'); place >= 0 && left > 0; place = mask.lastIndexOf('0', place - 1)) {
            shown.setCharAt(place, digits.charAt(--left));
        }
        return Texts.strip(shown.insert(mask.indexOf('0'), digits, 0, left).toString());
    }

    private static NumberFormat of(List<String> tokens) {
        // The characters that place digits, and all that is shown with a 0 for each digit.
        String bare = tokens.stream()
                .filter(token -> token.length() == 1)
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
        String shown = tokens.stream().map(NumberFormat::shown).collect(Collectors.joining());
        String condition = tokens.stream()
                .filter(token -> CONDITION.matcher(token).matches())
                .findFirst()
                .orElse("");
        if (DATE_PART.matcher(bare).find()) {
            return new NumberFormat(ofDate(bare), "", "", 0, condition);
        }
        Matcher fraction = DECIMALS.matcher(bare);
        int decimals = fraction.find() ? fraction.group(1).length() : 0;
        boolean roundsPlainly =
                (bare.contains("0") || bare.contains("#")) && !bare.contains("e") && !bare.contains("?/");
        boolean placesDigitsOnly = bare.matches("#*[-0 /]*0[-0 /]*") && zeros(bare) == zeros(shown);
        return new NumberFormat(
                bare.contains("%") ? Meaning.PERCENTAGE : Meaning.NUMBER,
                placesDigitsOnly ? shown.replace("#", "") : "",
                Texts.narrow(shown).replaceAll("[0#?,@+-]+(\\.[0#?]*)?", " ").strip(),
                roundsPlainly ? decimals : Integer.MAX_VALUE,
                condition);
    }

    private static Meaning ofDate(String bare) {
        if (bare.contains("y") && !bare.contains("d")) {
            return Meaning.MONTH;
        }
        return bare.contains("h") ? Meaning.DATE_AND_TIME : Meaning.DATE;
    }

    private static String shown(String token) {
        if (token.length() == 1) {
            return token;
        }
        return switch (token.charAt(0)) {
            case '"' -> token.substring(1, token.length() - 1);
            case '\\' -> token.substring(1);
            // [$€-407] is the sign and its locale.
            case '[' -> token.startsWith("[$") ? token.substring(2).replaceFirst("(?s)[-\\]].*", "") : "";
            default -> "";
        };
    }

    private static long zeros(String text) {
        return text.chars().filter(character -> character == '0').count();
    }
}
