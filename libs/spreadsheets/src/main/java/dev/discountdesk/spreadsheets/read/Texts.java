package dev.discountdesk.spreadsheets.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Takes off a cell what the saving of it put on. */
final class Texts {
    private static final int EXCERPT_LENGTH = 40;
    // Zero-width space, word joiner, byte-order mark, direction marks, next line, and the end-of-file mark of DOS.
    private static final String INVISIBLE = "\u200B\u2060\uFEFF\u200E\u200F\u0085\u001A";
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;
    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");

    private Texts() {}

    /** With one kind of line end, and each accent joined to its letter. */
    static String normalized(String text) {
        return Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC);
    }

    /** In lower case and without accents, for looking a word up. */
    static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT).replace('ı', 'i');
        return ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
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

    /** With plain spaces, and ASCII for full-width forms and for digits. NFKC would go too far: it reads 10² as 102. */
    static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (isPadding(chars[i])) {
                chars[i] = ' ';
            } else if (chars[i] >= '!' + FULL_WIDTH_OFFSET && chars[i] <= '~' + FULL_WIDTH_OFFSET) {
                chars[i] = (char) (chars[i] - FULL_WIDTH_OFFSET);
            } else if (chars[i] > '~' && Character.isDigit(chars[i])) {
                chars[i] = Character.forDigit(Character.digit(chars[i], 10), 10);
            }
        }
        return new String(chars);
    }

    /** Short and printable enough for a message. */
    static String excerpt(String text) {
        StringBuilder excerpt = new StringBuilder();
        text.codePoints()
                .limit(EXCERPT_LENGTH)
                .forEach(c -> excerpt.appendCodePoint(isUnstorable(c) || Character.isISOControl(c) ? '?' : c));
        return excerpt.length() < text.length() ? excerpt + "…" : excerpt.toString();
    }

    /** Whether the text holds a NUL, which databases refuse, or half a surrogate pair, which UTF-8 cannot encode. */
    static boolean hasUnstorable(String text) {
        return text.codePoints().anyMatch(Texts::isUnstorable);
    }

    private static boolean isUnstorable(int codePoint) {
        return codePoint == 0 || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE);
    }

    private static boolean isPadding(char c) {
        return (c <= ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0);
    }
}
