package dev.discountdesk.spreadsheets.read;

import org.jspecify.annotations.Nullable;

/** How a file writes dates and numbers, as far as that is known. */
public record Notation(
        @Nullable DateOrder dateOrder, @Nullable DecimalMark decimalMark) {
    public static final Notation UNKNOWN = new Notation(null, null);
}
