package dev.discountdesk.contracts.value;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The one spelling of service codes and discount types, so that {@code loyalty} cannot overlap {@code LOYALTY}. */
final class Codes {
    private static final int MAX_LENGTH = 64;
    private static final Ascii CANONICAL = Ascii.DIGITS.andRange('A', 'Z').and("._-");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    // Many scripts cannot spell a word without combining marks.
    private static final Pattern FORM = Pattern.compile("[\\p{L}\\p{Nd}._-][\\p{L}\\p{M}\\p{Nd}._ -]*");

    private Codes() {}

    static String canonical(String text) {
        if (text.length() <= MAX_LENGTH && CANONICAL.covers(text, 0, text.length())) {
            return text;
        }
        String code = nfc(nfc(SPACE.matcher(text).replaceAll(" ").strip()).toUpperCase(Locale.ROOT));
        if (code.codePointCount(0, code.length()) > MAX_LENGTH) {
            throw new InvalidValueException("TOO_LONG", "must be at most " + MAX_LENGTH + " characters long.");
        }
        if (!FORM.matcher(code).matches()) {
            throw new InvalidValueException(
                    "INVALID_FORMAT", "must be made of letters, digits, '.', '_', '-' and inner spaces.");
        }
        return code;
    }

    private static String nfc(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
