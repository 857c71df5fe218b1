package dev.discountdesk.order.imports.domain;

import java.util.List;

/**
 * A well-formed order file.
 *
 * @param orders in the order of their first rows
 * @param skipped the rows that an earlier import has dealt with
 * @param digest the same for a repeat of the same upload
 */
public record OrderFile(List<FileOrder> orders, int skipped, List<String> ignoredColumns, String digest) {}
