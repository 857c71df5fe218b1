package dev.discountdesk.contracts.internal;

import org.jspecify.annotations.Nullable;

/**
 * A page of a statement.
 *
 * @param next the cursor of the following page, or null on the last
 */
public record PackedPage(
        PackedDiscounts discounts, @Nullable String next) {
    public static final int MAX_LINES = 2500;
}
