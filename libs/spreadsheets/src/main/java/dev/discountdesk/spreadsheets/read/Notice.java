package dev.discountdesk.spreadsheets.read;

import org.jspecify.annotations.Nullable;

/**
 * Something in a file that was read, but may surprise its author.
 *
 * @param row the first line that it concerns, if any does
 */
public record Notice(
        String code,
        String detail,
        @Nullable Integer row,
        @Nullable String column) {}
