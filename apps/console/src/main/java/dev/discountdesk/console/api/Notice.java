package dev.discountdesk.console.api;

import org.jspecify.annotations.Nullable;

/** Something in a file that was read, but may surprise its author. */
public record Notice(
        String code,
        String detail,
        @Nullable Integer row,
        @Nullable String column) {}
