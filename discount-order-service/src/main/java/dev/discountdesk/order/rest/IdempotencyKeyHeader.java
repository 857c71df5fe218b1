package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code Idempotency-Key}, which is the same key whether it is quoted or bare. */
public final class IdempotencyKeyHeader {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");

    private IdempotencyKeyHeader() {}

    public static @Nullable String of(Parameters parameters) {
        return parameters.header("Idempotency-Key", IdempotencyKeyHeader::parse);
    }

    static String parse(String header) {
        String key = header.strip();
        if (key.length() >= 2 && key.startsWith("\"") && key.endsWith("\"")) {
            key = ESCAPE.matcher(key.substring(1, key.length() - 1)).replaceAll("$1");
        }
        if (key.isEmpty()) {
            throw new InvalidValueException("EMPTY", "must not be empty.");
        }
        return Text.atMost(Text.MAX_SHORT, key);
    }
}
