package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.json.DiscountJson;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;

/** Reads and writes discounts a set at a time. */
@Singleton
public class DiscountTable {
    private static final String COLUMNS =
            "id, client_id, service, type, percent::text, amount::text, currency, from_day, to_day, order_id";
    private static final String KEY = "client_id, service, type, from_day";

    /** A track has no overlaps, so only the last discount that starts before a period can reach into it. */
    private static final String ON_TRACKS = "select " + COLUMNS + """
             from unnest($1::text[], $2::text[], $3::text[], $4::date[], $5::date[]) reach (c, s, t, first_day, last_day),
            lateral (
              (select * from discount where client_id = c and service = s and type = t and from_day < first_day
               order by from_day desc limit 1)
              union all
              select * from discount where client_id = c and service = s and type = t
                and from_day between first_day and last_day) found
            where to_day is null or to_day >= first_day
            """;

    private static final String ON_SERVICES = "select " + COLUMNS + """
             from unnest($1::text[], $2::text[], $3::text[], $4::date[], $5::date[]) reach (c, s, t, first_day, last_day)
            join discount on client_id = c and service = s
            where from_day <= last_day and (to_day is null or to_day >= first_day)
            """;

    private static final String DELETE = """
            delete from discount using unnest($1::text[], $2::text[], $3::text[], $4::date[]) gone (c, s, t, f)
            where client_id = c and service = s and type = t and from_day = f
            """;

    private static final String INSERT = """
            insert into discount (id, client_id, service, type, percent, amount, currency, from_day, to_day, order_id)
            select * from unnest($1::uuid[], $2::text[], $3::text[], $4::text[], $5::text[]::numeric[],
                                 $6::text[]::numeric[], $7::text[], $8::date[], $9::date[], $10::uuid[])
            """;

    private static final Comparator<Discount> BY_TRACK_AND_DAY = Comparator.comparing(
                    (Discount discount) -> discount.track().service().value())
            .thenComparing(discount -> discount.track().type().value())
            .thenComparing(discount -> discount.period().from());

    private record Wanted(ClientId client, ClientQuery.Reach reach) {}

    public Uni<Page<Discount>> page(DiscountFilter filter, PageRequest<DiscountKey> page) {
        Conditions where = Conditions.forSql()
                .and("client_id = %s", Objects.toString(filter.clientId(), null))
                .and("service = %s", Objects.toString(filter.service(), null))
                .and("type = %s", Objects.toString(filter.type(), null));
        Period days = filter.touching();
        if (days != null) {
            where.and("from_day <= %s and (to_day is null or to_day >= %s)", days.lastDay(), days.from());
        }
        DiscountKey after = page.after();
        if (after != null) {
            where.and(
                    "(" + KEY + ") > (%s, %s, %s, %s)",
                    after.clientId().value(),
                    after.service().value(),
                    after.type().value(),
                    after.from());
        }
        String sql = "select " + COLUMNS + " from discount where " + where.clause() + " order by " + KEY + " limit "
                + page.rowsToFetch();
        return Sql.list(sql, DiscountTable::discount, where.parameters())
                .map(found -> page.pageOf(found, last -> DiscountKey.of(last).cursor()));
    }

    /** The discounts that share a day with any reach of the queries, each once, by track and day. */
    public Query<Map<ClientId, List<Discount>>> within(List<ClientQuery> queries) {
        List<Wanted> wanted = queries.stream()
                .flatMap(query -> query.reaches().stream().map(reach -> new Wanted(query.clientId(), reach)))
                .toList();
        return Query.of(
                        wanted.stream().allMatch(each -> each.reach().type() != null) ? ON_TRACKS : ON_SERVICES,
                        DiscountTable::discount,
                        Sql.texts(wanted, Wanted::client),
                        Sql.texts(wanted, each -> each.reach().service()),
                        Sql.texts(wanted, each -> each.reach().type()),
                        Sql.days(wanted, each -> each.reach().period().from()),
                        Sql.days(wanted, each -> each.reach().period().lastDay()))
                .map(found -> found.stream()
                        .distinct()
                        .sorted(BY_TRACK_AND_DAY)
                        .collect(Collectors.groupingBy(Discount::clientId)));
    }

    /** Stores what the changes come to: a discount that one grants, another may end. The other writes go along. */
    public Uni<Void> write(List<DiscountChange> changes, Writes others) {
        List<DiscountKey> replaced = new ArrayList<>();
        Map<UUID, Discount> current = new LinkedHashMap<>();
        for (DiscountChange change : changes) {
            if (change instanceof DiscountChange.Ended ended) {
                replaced.add(DiscountKey.of(ended.discount()));
                current.remove(ended.discount().id());
                ended.remainder().ifPresent(rest -> current.put(rest.id(), rest));
            } else {
                current.put(change.discount().id(), change.discount());
            }
        }
        // What is replaced goes first, in a statement of its own, since its remainder has the same key.
        return delete(replaced)
                .run()
                .chain(others.and(
                        insert(current.values().stream().map(DiscountJson::of).toList()))::run);
    }

    private static Writes delete(List<DiscountKey> keys) {
        return Writes.of(
                keys,
                DELETE,
                Sql.texts(keys, DiscountKey::clientId),
                Sql.texts(keys, DiscountKey::service),
                Sql.texts(keys, DiscountKey::type),
                Sql.days(keys, DiscountKey::from));
    }

    private static Writes insert(List<DiscountJson> rows) {
        return Writes.of(
                rows,
                INSERT,
                Sql.uuids(rows, DiscountJson::id),
                Sql.texts(rows, DiscountJson::clientId),
                Sql.texts(rows, DiscountJson::service),
                Sql.texts(rows, DiscountJson::type),
                Sql.texts(rows, DiscountJson::percent),
                Sql.texts(rows, DiscountJson::amount),
                Sql.texts(rows, DiscountJson::currency),
                Sql.days(rows, DiscountJson::from),
                Sql.days(rows, DiscountJson::to),
                Sql.uuids(rows, DiscountJson::orderId));
    }

    private static Discount discount(Row row) {
        return new Discount(
                row.uuid(),
                new ClientId(row.text()),
                new Track(new ServiceCode(row.text()), new DiscountType(row.text())),
                new FlatValue(row.textOrNull(), row.textOrNull(), row.textOrNull()).toValue(),
                row.period(),
                row.uuid());
    }
}
