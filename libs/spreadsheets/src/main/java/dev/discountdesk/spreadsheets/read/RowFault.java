package dev.discountdesk.spreadsheets.read;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a file.
 *
 * @param row the line that a person sees, from 1; 1 too for a fault of the whole file
 * @param column null where no single column is to blame
 */
public record RowFault(String code, int row, @Nullable String column, String detail) {}
