package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.charges.domain.LineFilter;
import dev.discountdesk.billing.charges.domain.TotalKey;
import dev.discountdesk.billing.charges.domain.TotalRow;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Row;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums lines: from the sums of their batches where those have the keys, and else from the lines themselves. */
@Singleton
public class LineTotals {
    private record Found(List<String> sortKey, TotalRow row) {}

    /** How many values the cursor of these totals holds. */
    public static int cursorSize(Set<TotalKey> by) {
        return sortedBy(by).size() + 1;
    }

    public Uni<Page<TotalRow>> page(LineFilter filter, Set<TotalKey> by, PageRequest<List<String>> page) {
        Totals totals = new Totals(filter, sortedBy(by), page.after());
        return totals.select()
                .add("limit %s", (long) page.rowsToFetch())
                .list(row -> read(row, totals.keys(), by))
                .map(found -> page.pageOf(
                                found, last -> Cursor.of(last.sortKey().toArray()))
                        .map(Found::row));
    }

    /** A discount has one client, so going client by client changes no sum, and lets a page stop early. */
    private static List<TotalKey> sortedBy(Set<TotalKey> by) {
        return Stream.of(TotalKey.values())
                .filter(key -> by.contains(key) || (key == TotalKey.CLIENT_ID && by.contains(TotalKey.DISCOUNT_ID)))
                .toList();
    }

    private static Found read(Row row, List<TotalKey> keys, Set<TotalKey> shown) {
        List<String> sortKey = new ArrayList<>();
        Map<TotalKey, String> values = new EnumMap<>(TotalKey.class);
        for (TotalKey key : keys) {
            String value = row.text();
            sortKey.add(value);
            values.put(key, value);
        }
        values.keySet().retainAll(shown);
        String currency = row.text();
        sortKey.add(currency);
        BigDecimal discount = new BigDecimal(row.text());
        boolean ofParts = keys.stream().anyMatch(TotalKey::isOfParts);
        return new Found(
                sortKey,
                new TotalRow(
                        values,
                        Currency.getInstance(currency),
                        ofParts ? null : Long.valueOf(row.number()),
                        ofParts ? null : new BigDecimal(row.text()),
                        discount));
    }

    private record Totals(
            LineFilter filter,
            List<TotalKey> keys,
            @Nullable List<String> after) {
        Select select() {
            Select sql = new Select();
            if (filter.isNarrow()) {
                ofLines(sql, () -> FilterSql.narrowLines(sql, filter));
            } else if (keys.contains(TotalKey.CLIENT_ID)) {
                clientByClient(sql);
            } else {
                ofBatches(sql);
            }
            return sql;
        }

        private void clientByClient(Select sql) {
            sql.add(
                    "select sums.* from (select id from charged_client where id >= %s order by id offset 0) client, lateral (",
                    after == null ? "" : after.get(0));
            ofLines(sql, () -> {
                sql.add("select * from charge_line where client_id = client.id");
                FilterSql.onDays(sql, filter);
                sql.add("order by from_day offset 0");
            });
            sql.add(") sums");
        }

        private void ofLines(Select sql, Runnable lines) {
            sql.add("select " + keyColumns() + ", "
                    + (ofParts() ? "sum(part)::text" : "sum(discount)::text, count(*), sum(amount)::text") + " from (");
            lines.run();
            sql.add(") line" + LineRows.WITH_CYCLE);
            if (ofParts()) {
                sql.add(", unnest(part_discounts, part_types, part_amounts) parts (discount_id, type, part)");
            }
            FilterSql.whereLine(sql, filter);
            if (ofParts()) {
                sql.add("and type = %s", FilterSql.text(filter.type()))
                        .add("and discount_id = %s", filter.discountId());
            }
            grouped(sql);
        }

        private void ofBatches(Select sql) {
            sql.add("select " + keyColumns() + ", "
                    + (ofParts() ? "sum(parts)::text" : "sum(discount)::text, sum(lines)::bigint, sum(amount)::text")
                    + " from (");
            FilterSql.sums(sql, filter);
            sql.add(ofParts() || filter.type() != null ? "and type is not null" : "and type is null")
                    .add("offset 0) line" + LineRows.WITH_CYCLE);
            FilterSql.whereCycle(sql, filter);
            grouped(sql);
        }

        private void grouped(Select sql) {
            if (after != null) {
                String values = String.join(", ", Collections.nCopies(after.size(), "%s"));
                sql.add("and (" + keyColumns() + ") > (" + values + ")", after.toArray());
            }
            String positions = IntStream.rangeClosed(1, keys.size() + 1)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", "));
            sql.add("group by " + positions + " order by " + positions);
        }

        private boolean ofParts() {
            return keys.stream().anyMatch(TotalKey::isOfParts);
        }

        private String keyColumns() {
            return Stream.concat(keys.stream().map(Totals::column), Stream.of("currency"))
                    .map(column -> column + " collate \"C\"")
                    .collect(Collectors.joining(", "));
        }

        private static String column(TotalKey key) {
            return switch (key) {
                case CLIENT_ID -> "client_id";
                case MONTH -> "to_char(from_day::timestamp, 'YYYY-MM')";
                case GROUP -> "bill_group";
                case CYCLE_ID -> "cycle_id::text";
                case SERVICE -> "service";
                case KIND -> "kind";
                case TYPE -> "type";
                case DISCOUNT_ID -> "discount_id::text";
            };
        }
    }
}
