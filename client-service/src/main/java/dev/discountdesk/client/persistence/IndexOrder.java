package dev.discountdesk.client.persistence;

import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;

/**
 * Makes PostgreSQL read a page in the order of its index, and stop when the page is full. Without statistics it takes a
 * bill group to be tiny, and would read and sort the whole group again for every page.
 */
final class IndexOrder {
    private IndexOrder() {}

    /** Run it in a transaction, with which the setting ends. */
    static <T> Query<T> forced(Query<T> page) {
        return Query.of("select set_config('enable_sort', 'off', true)", Row::text)
                .and(page, (setting, found) -> found);
    }
}
