package dev.discountdesk.platform.paging;

import dev.discountdesk.contracts.value.InvalidValueException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The sort key of a list's last entry, in a form that callers treat as opaque. */
public final class Cursor {
    /** Tells a cursor from other text that happens to be Base64, and leaves room for another format. */
    private static final String PREFIX = "1\n";

    private Cursor() {}

    public static String of(Object... key) {
        String text = Arrays.stream(key).map(String::valueOf).collect(Collectors.joining("\n", PREFIX, ""));
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }

    public static <K> K read(String cursor, Function<List<String>, K> key) {
        try {
            String text = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
            if (!text.startsWith(PREFIX)) {
                throw new IllegalArgumentException("Unknown format");
            }
            return key.apply(List.of(text.substring(PREFIX.length()).split("\n", -1)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            throw new InvalidValueException(
                    "INVALID_CURSOR", "must be the next value of an earlier page of this list.");
        }
    }
}
