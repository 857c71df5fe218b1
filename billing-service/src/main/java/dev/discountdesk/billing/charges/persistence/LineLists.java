package dev.discountdesk.billing.charges.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.billing.charges.domain.Line;
import dev.discountdesk.billing.charges.domain.LineFilter;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Lists lines in the order recorded. A page reads about as much in a table of ten years as in one of a month. */
@Singleton
public class LineLists {
    private static final int PARTS_PER_PAGE = 20_000;

    /** Where a line stands in the list. */
    public record Key(long batch, int position) {
        private static final Key START = new Key(0, 0);

        public static Key read(List<String> parts) {
            return new Key(Long.parseLong(parts.get(0)), Integer.parseInt(parts.get(1)));
        }
    }

    /** A service that a client has lines on in a cycle. */
    public record ChargedService(UUID cycleId, ServiceCode service) {}

    private record Found(Line line, Key key) {
        String cursor() {
            return Cursor.of(key.batch(), key.position());
        }
    }

    /** A page of lines with very many parts ends before its limit. */
    public Uni<Page<Line>> page(LineFilter filter, PageRequest<Key> page) {
        Select sql = new Select().add("select line.* from (");
        inOrder(sql, filter, requireNonNullElse(page.after(), Key.START));
        sql.add(") line" + LineRows.WITH_CYCLE);
        FilterSql.whereLine(sql, filter);
        LineRows rows = new LineRows();
        return sql.add("limit %s", (long) page.rowsToFetch())
                .listWithin(
                        lines -> LineRows.select(", batch, position", lines, PARTS_PER_PAGE),
                        row -> new Found(rows.read(row), new Key(row.number(), row.integer())))
                .map(found -> rows.partsRead() > PARTS_PER_PAGE && found.size() <= page.limit()
                        ? new Page<>(found, found.get(found.size() - 1).cursor())
                        : page.pageOf(found, Found::cursor))
                .map(found -> found.map(Found::line));
    }

    /** In the cycles that have one of these days. Void ones may be among them. */
    public Uni<List<ChargedService>> servicesCharged(ClientId client, Period days) {
        return Sql.list(
                """
                select distinct cycle_id, service from (
                    select cycle_id, service from charge_line where client_id = $1 and from_day <= $3
                        and from_day >= (select min(from_day) from bill_cycle where to_day >= $2 and state <> 'VOID')
                    order by from_day offset 0) line
                where exists (select from bill_cycle where id = cycle_id and to_day >= $2 offset 0)
                """,
                row -> new ChargedService(row.uuid(), new ServiceCode(row.text())),
                client.value(),
                days.from(),
                days.lastDay());
    }

    /** The rest of the statement only filters these lines, so it keeps their order and stops when the page is full. */
    private static void inOrder(Select sql, LineFilter filter, Key after) {
        String later = "(batch, position) > (%s, %s)";
        if (!filter.isNarrow()) {
            sql.add("select found.* from (select distinct batch from (");
            FilterSql.sums(sql, filter);
            sql.add("and batch >= %s) line" + LineRows.WITH_CYCLE, after.batch());
            FilterSql.whereCycle(sql, filter)
                    .add("order by batch offset 0) wanted,")
                    .add("lateral (select * from charge_line where batch = wanted.batch")
                    .add(
                            "and position > case when wanted.batch = %s then %s else 0 end",
                            after.batch(), after.position())
                    .add("order by position offset 0) found");
            return;
        }
        boolean hasAnIndexInOrder = filter.id() == null
                && (filter.reference() != null
                        || Stream.of(filter.discountId(), filter.cycleId(), filter.from(), filter.to())
                                .allMatch(Objects::isNull));
        if (!hasAnIndexInOrder) {
            sql.add("select * from (");
            FilterSql.narrowLines(sql, filter);
            sql.add(") found where");
        } else if (filter.reference() != null) {
            sql.add("select * from charge_line where reference = %s and", filter.reference());
        } else {
            sql.add("select * from charge_line where client_id = %s and", FilterSql.text(filter.clientId()));
        }
        sql.add(later + " order by batch, position offset 0", after.batch(), after.position());
    }
}
