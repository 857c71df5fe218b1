package dev.discountdesk.notification.domain;

import java.util.regex.Pattern;

/** Keeps other people's text from starting a line of its own in a header, a mail or a log. */
public final class Lines {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+");

    private Lines() {}

    public static String single(String text) {
        return BREAKS.matcher(text).replaceAll(" ");
    }
}
