package dev.discountdesk.platform.request;

import dev.discountdesk.contracts.value.InvalidValueException;

/** Checks on any text that a caller sends. */
public final class Text {
    /** The limit of a name, email, reference or idempotency key. */
    public static final int MAX_SHORT = 255;

    public static final int MAX_REASON = 2000;

    private static final int MAX_EXCERPT = 120;

    private Text() {}

    /** The same text, provided that PostgreSQL and UTF-8 can hold it. */
    public static String storable(String text) {
        int index = 0;
        while (index < text.length()) {
            int point = text.codePointAt(index);
            if (isUnstorable(point)) {
                throw new InvalidValueException(
                        "INVALID_CHARACTER", "must hold no NUL character and no lone surrogate.");
            }
            index += Character.charCount(point);
        }
        return text;
    }

    public static String atMost(int characters, String text) {
        if (text.codePointCount(0, text.length()) > characters) {
            throw new InvalidValueException("TOO_LONG", "must be at most " + characters + " characters long.");
        }
        return text;
    }

    /** A start of the text that is safe to quote back. */
    public static String excerpt(String text) {
        StringBuilder excerpt = new StringBuilder();
        text.codePoints()
                .limit(MAX_EXCERPT)
                .forEach(point -> excerpt.appendCodePoint(isUnstorable(point) ? 0xFFFD : point));
        return excerpt.length() < text.length() ? excerpt + "…" : excerpt.toString();
    }

    /** Whether a character can be neither stored nor sent: NUL, or half a surrogate pair. */
    private static boolean isUnstorable(int codePoint) {
        return codePoint == 0 || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE);
    }
}
