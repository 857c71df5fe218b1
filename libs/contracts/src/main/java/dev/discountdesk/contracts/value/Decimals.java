package dev.discountdesk.contracts.value;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads decimals exactly. Check the bounds of the result before any arithmetic: {@code 1e2147483647} is a decimal. */
public final class Decimals {
    private static final int MAX_LENGTH = 100;
    private static final Pattern FORM = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

    private Decimals() {}

    public static BigDecimal parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new InvalidValueException("TOO_LONG", "must be at most " + MAX_LENGTH + " characters long.");
        }
        if (!isPlain(text) && !FORM.matcher(text).matches()) {
            throw new InvalidValueException("INVALID_NUMBER", "must be a decimal number such as 12.5.");
        }
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException hugeExponent) {
            throw new InvalidValueException("OUT_OF_RANGE", "has an exponent that is out of range.");
        }
    }

    private static boolean isPlain(String text) {
        int point = text.indexOf('.');
        return Ascii.DIGITS.covers(text, point + 1, text.length())
                && (point < 0 || Ascii.DIGITS.covers(text, 0, point));
    }
}
