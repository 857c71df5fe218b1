package dev.discountdesk.order.imports.domain;

import dev.discountdesk.contracts.order.OrderItem;
import java.util.List;

/**
 * A well-formed order file.
 *
 * @param orders in the order of their first rows
 * @param skipped the rows that an earlier import has dealt with
 * @param corrections the rows of a result file that name the order which they replace
 * @param digest the same for a repeat of the same upload
 */
public record OrderFile(
        List<FileOrder> orders,
        int skipped,
        List<String> ignoredColumns,
        List<FileNotice> notices,
        List<Correction> corrections,
        String digest) {
    /** How many of its discounts would never end. */
    public int openEnded() {
        return (int) orders.stream()
                .flatMap(order -> order.content().items().stream())
                .filter(item ->
                        item instanceof OrderItem.Add add && add.period().to() == null)
                .count();
    }
}
