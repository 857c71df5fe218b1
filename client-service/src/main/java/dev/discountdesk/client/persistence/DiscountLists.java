package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.paging.StatementKey;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The lists of discounts that callers page through. */
@Singleton
public class DiscountLists {
    private static final String COLUMNS = DiscountColumns.TABLE.selectList();
    private static final String KEY = DiscountColumns.KEY.selectList();

    /**
     * Walks the group's members in order, so that a small group's statement reads no other client. Each member's discounts
     * are read from the cursor on, and a page at most, so that a very large client is not sorted again for every page.
     */
    private static final String STATEMENT = "select " + COLUMNS + """
            , member_from, member_to from (
                select bill_group, id, billed_from, date '9999-12-31' from client
                union all
                select bill_group, client_id, from_day, to_day from earlier_bill_group
            ) members (member_group, member, member_from, member_to),
            lateral (select * from discount
                where client_id = member and from_day <= least(member_to, $3)
                    and (to_day is null or to_day >= greatest(member_from, $2))
                    and (service, type, from_day, member_from) > (case when member = $4 then $5 else '' end, $6, $7, $8)
                order by service, type, from_day limit %1$d) found
            where member_group = $1 and member >= $4 and member_from <= $3 and member_to >= $2
            order by member, service, type, from_day, member_from limit %1$d
            """;

    private record Line(Discount discount, Period membership) {
        StatementKey key() {
            boolean isOnlyLine = membership.equals(new Period(Days.FIRST, Days.LAST));
            return new StatementKey(DiscountKey.of(discount), isOnlyLine ? null : membership.from());
        }

        Discount cutTo(Period cycle) {
            return discount.during(discount.period()
                    .intersection(membership)
                    .flatMap(cycle::intersection)
                    .orElseThrow());
        }
    }

    public Uni<Page<Discount>> page(DiscountFilter filter, PageRequest<DiscountKey> page) {
        return page(conditionsOf(filter), page);
    }

    /** No index has this order, since every order would pay for it. So each page reads all that the filter lets through. */
    public Uni<Page<Discount>> byLastDay(DiscountFilter filter, PageRequest<EndingKey> page) {
        String order = "coalesce(to_day, '9999-12-31'), " + KEY;
        Conditions where = conditionsOf(filter);
        EndingKey after = page.after();
        if (after != null) {
            DiscountKey key = after.discount();
            where.and(
                    "(" + order + ") > (%s, %s, %s, %s, %s)",
                    after.lastDay(),
                    key.clientId().value(),
                    key.service().value(),
                    key.type().value(),
                    key.from());
        }
        return select(where, order, page).map(found -> page.pageOf(found, EndingKey::cursorOf));
    }

    private static Conditions conditionsOf(DiscountFilter filter) {
        Conditions where = Conditions.forSql()
                .and("client_id = %s", Objects.toString(filter.clientId(), null))
                .and("service in (%s, '*')", Objects.toString(filter.service(), null))
                .and("type = %s", Objects.toString(filter.type(), null))
                .and("to_day >= %s", filter.endsFrom())
                .and("to_day <= %s", filter.endsTo())
                .and("(to_day is null) = %s", filter.openEnded())
                .and("order_id = %s", filter.orderId());
        Period days = filter.touching();
        if (days != null) {
            where.and("from_day <= %s and (to_day is null or to_day >= %s)", days.lastDay(), days.from());
        }
        return where;
    }

    /** The credits of both kinds, of one client or of all. */
    public Uni<Page<Discount>> credits(@Nullable ClientId client, PageRequest<DiscountKey> page) {
        return page(
                Conditions.forSql()
                        .and("client_id = %s", Objects.toString(client, null))
                        .and("per in (%s, %s)", Per.ONCE.name(), Per.UNTIL_USED.name()),
                page);
    }

    public Uni<Optional<Discount>> credit(UUID id) {
        return Sql.first(
                "select " + COLUMNS + " from discount where id = $1 and per in ('ONCE', 'UNTIL_USED')",
                DiscountColumns.READER,
                id);
    }

    private static Uni<Page<Discount>> page(Conditions where, PageRequest<DiscountKey> page) {
        DiscountKey after = page.after();
        if (after != null) {
            where.and(
                    "(" + KEY + ") > (%s, %s, %s, %s)",
                    after.clientId().value(),
                    after.service().value(),
                    after.type().value(),
                    after.from());
        }
        return select(where, KEY, page)
                .map(found -> page.pageOf(found, last -> DiscountKey.of(last).cursor()));
    }

    private static Uni<List<Discount>> select(Conditions where, String order, PageRequest<?> page) {
        return Sql.list(
                "select " + COLUMNS + " from discount where " + where.clause() + " order by " + order + " limit "
                        + page.rowsToFetch(),
                DiscountColumns.READER,
                where.parameters());
    }

    /** A line for each unbroken run of days on which the cycle covers a discount. */
    public Query<Page<Discount>> statementQuery(GroupDays cycle, PageRequest<StatementKey> page) {
        Optional<DiscountKey> after = Optional.ofNullable(page.after()).map(StatementKey::discount);
        Query<List<Line>> found = Query.of(
                STATEMENT.formatted(page.rowsToFetch()),
                row -> new Line(DiscountColumns.READER.apply(row), row.period()),
                cycle.group().value(),
                cycle.period().from(),
                cycle.period().lastDay(),
                after.map(key -> key.clientId().value()).orElse(""),
                after.map(key -> key.service().value()).orElse(""),
                after.map(key -> key.type().value()).orElse(""),
                after.map(DiscountKey::from).orElse(Days.FIRST),
                Optional.ofNullable(page.after()).map(StatementKey::memberFrom).orElse(Days.LAST));
        return IndexOrder.forced(found)
                .map(lines -> page.pageOf(lines, last -> last.key().cursor()).map(line -> line.cutTo(cycle.period())));
    }
}
