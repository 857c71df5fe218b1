package dev.discountdesk.spreadsheets.read;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the program that wrote a file means by its cells, as far as the caller says.
 *
 * @param set for the name of a column, its value in every row
 * @param fillDown the names of the columns in which a blank cell means the value above it
 */
public record Dialect(
        @Nullable AmountUnit amountUnit,
        @Nullable Ends ends,
        @Nullable Times times,
        Map<String, String> set,
        List<String> fillDown) {
    public static final Dialect UNKNOWN = new Dialect(null, null, null, Map.of(), List.of());

    public enum AmountUnit {
        MAJOR,
        /** Cents, or the like. */
        MINOR
    }

    public enum Ends {
        INCLUSIVE,
        /** An end is the day after the last. */
        EXCLUSIVE
    }

    public enum Times {
        /** The day counts as it is written, whatever its time and zone. */
        IGNORE
    }
}
