package dev.discountdesk.platform.tables;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Takes off a cell what the saving of it put on. */
final class Texts {
    private static final int EXCERPT_LENGTH = 40;
    // Zero-width space, word joiner, byte-order mark, direction marks, next line, and the end-of-file mark of DOS.
    private static final String INVISIBLE = "\u200B\u2060\uFEFF\u200E\u200F\u0085\u001A";
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'++[=+\\-@\t\r]");
    private static final Pattern GUARDED_DIGITS = Pattern.compile("=\"[0-9]++\"");

    private Texts() {}

    static String clean(String raw) {
        String text = strip(raw);
        if (text.startsWith("'") && GUARDED_FORMULA.matcher(text).lookingAt()) {
            text = text.substring(1);
        } else if (text.startsWith("=") && GUARDED_DIGITS.matcher(text).matches()) {
            // Exports write ="00417" to keep the zeros.
            text = text.substring(2, text.length() - 1);
        }
        return Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC);
    }

    static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** With plain spaces and ASCII for full-width forms. NFKC would go too far: it reads 10² as 102. */
    static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (isPadding(chars[i])) {
                chars[i] = ' ';
            } else if (chars[i] >= '!' + FULL_WIDTH_OFFSET && chars[i] <= '~' + FULL_WIDTH_OFFSET) {
                chars[i] = (char) (chars[i] - FULL_WIDTH_OFFSET);
            }
        }
        return new String(chars);
    }

    /** Whether a character can be neither stored nor sent: NUL, or half a surrogate pair. */
    static boolean isUnstorable(int codePoint) {
        return codePoint == 0 || Character.getType(codePoint) == Character.SURROGATE;
    }

    /** Short and printable enough for a message. */
    static String excerpt(String text) {
        StringBuilder excerpt = new StringBuilder();
        text.codePoints()
                .limit(EXCERPT_LENGTH)
                .forEach(c -> excerpt.appendCodePoint(isUnstorable(c) || Character.isISOControl(c) ? '?' : c));
        return excerpt.length() < text.length() ? excerpt + "…" : excerpt.toString();
    }

    private static boolean isPadding(char c) {
        return (c <= ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0);
    }
}
