package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the discounts that orders touch, a batch at a time. */
@Singleton
public class DiscountTable {
    /** It does not wait for a row that somebody has locked by hand, as that would hold up the batch's other clients. */
    private static final String DELETE =
            """
            delete from discount where ctid = any(array(
                select ctid from discount where (%s) in (select * from %s) for update nowait))
            """.formatted(DiscountColumns.KEY.selectList(), DiscountColumns.KEY.unnest("gone"));

    /**
     * Bounds a read. A reach also gets one discount more for each END that could clear one out of its way.
     *
     * @param perReach how many of its earliest discounts each reach gets
     */
    public record Limit(int perReach, long inAll) {
        /** A valid order overlaps no discount but those that it ends. */
        public static final Limit FOR_VALID_ORDERS = new Limit(1, Long.MAX_VALUE);
    }

    /**
     * The result of a read.
     *
     * @param byClient each discount once, by track and day
     * @param cutReaches those that may hold more discounts than were read
     * @param isWhole false if the limit on all the reaches together cut the read short
     */
    public record Found(
            Map<ClientId, List<Discount>> byClient,
            Map<ClientId, Set<ClientQuery.Reach>> cutReaches,
            boolean isWhole) {}

    private record Wanted(ClientId client, ClientQuery.Reach reach, int most) {
        boolean isWide() {
            return reach.type() == null || reach.service().isEvery();
        }
    }

    private record Hit(Discount discount, Wanted wanted) {}

    /** The discounts that share a day and a service with a reach of the queries. */
    public Query<Found> onTracksQuery(List<ClientQuery> queries, Limit limit) {
        List<Wanted> wide = new ArrayList<>();
        List<Wanted> narrow = new ArrayList<>();
        queries.stream()
                .flatMap(query -> wanted(query, limit.perReach()))
                .forEach(each -> (each.isWide() ? wide : narrow).add(each));
        Query<List<Hit>> found = hitsQuery(DiscountReachSql.NARROW, narrow, limit);
        if (!wide.isEmpty()) {
            found = found.and(
                    hitsQuery(DiscountReachSql.WIDE, wide, limit),
                    (some, more) -> Stream.concat(some.stream(), more.stream()).toList());
        }
        return found.map(hits ->
                new Found(byClient(hits.stream().map(Hit::discount)), cutReaches(hits), hits.size() < limit.inAll()));
    }

    private static Query<List<Hit>> hitsQuery(String sql, List<Wanted> wanted, Limit limit) {
        return Query.of(
                sql,
                row -> new Hit(DiscountColumns.READER.apply(row), wanted.get(row.integer() - 1)),
                Sql.texts(wanted, Wanted::client),
                Sql.texts(wanted, each -> each.reach().service()),
                Sql.texts(wanted, each -> each.reach().type()),
                Sql.days(wanted, each -> each.reach().period().from()),
                Sql.days(wanted, each -> each.reach().period().lastDay()),
                Sql.integers(wanted, Wanted::most),
                limit.inAll());
    }

    public Uni<Boolean> anyOf(ClientId client) {
        return Sql.one("select exists (select from discount where client_id = $1)", Row::flag, client.value());
    }

    /** Those on every service do not count. */
    public Uni<Boolean> anyOn(ClientId client, ServiceCode service) {
        return Sql.one(
                "select exists (select from discount where client_id = $1 and service = $2)",
                Row::flag,
                client.value(),
                service.value());
    }

    /** Stores the net result of the changes, since one may end what another granted. {@code others} share the insert. */
    public Uni<Void> write(List<DiscountChange> changes, Writes others) {
        List<Discount> replaced = new ArrayList<>();
        Map<UUID, Discount> current = new LinkedHashMap<>();
        for (DiscountChange change : changes) {
            if (change instanceof DiscountChange.Ended ended) {
                replaced.add(ended.discount());
                current.remove(ended.discount().id());
                ended.remainder().ifPresent(rest -> current.put(rest.id(), rest));
            } else {
                current.put(change.discount().id(), change.discount());
            }
        }
        // What is replaced goes first, in a statement of its own, since its remainder has the same key.
        return Writes.of(replaced, DELETE, DiscountColumns.KEY.arrays(replaced))
                .run()
                .chain(others.and(DiscountColumns.TABLE.insertStatement(current.values()))::run);
    }

    /** Each END may remove a discount, so the reaches that can meet it read one more. An END's reach is one day of one type. */
    private static Stream<Wanted> wanted(ClientQuery query, int perReach) {
        record OnTrack(ServiceCode service, @Nullable DiscountType type) {}
        Map<OnTrack, Integer> ends = new HashMap<>();
        Map<@Nullable DiscountType, Integer> endsOfType = new HashMap<>();
        for (ClientQuery.Reach reach : query.reaches()) {
            if (reach.type() != null && reach.period().days() == 1) {
                ends.merge(new OnTrack(reach.service(), reach.type()), 1, Integer::sum);
                endsOfType.merge(reach.type(), 1, Integer::sum);
            }
        }
        return query.reaches().stream().map(reach -> {
            int inTheWay = reach.service().isEvery()
                    ? endsOfType.getOrDefault(reach.type(), 0)
                    : ends.getOrDefault(new OnTrack(reach.service(), reach.type()), 0)
                            + ends.getOrDefault(new OnTrack(ServiceCode.EVERY, reach.type()), 0);
            return new Wanted(query.clientId(), reach, perReach + inTheWay);
        });
    }

    private static Map<ClientId, Set<ClientQuery.Reach>> cutReaches(List<Hit> hits) {
        Map<Wanted, Integer> counts = new HashMap<>();
        Map<ClientId, Set<ClientQuery.Reach>> cut = new HashMap<>();
        for (Hit hit : hits) {
            Wanted asked = hit.wanted();
            if (counts.merge(asked, 1, Integer::sum) == asked.most()) {
                cut.computeIfAbsent(asked.client(), unused -> new HashSet<>()).add(asked.reach());
            }
        }
        return cut;
    }

    private static Map<ClientId, List<Discount>> byClient(Stream<Discount> found) {
        return found.distinct().sorted(Discount.BY_TRACK_AND_DAY).collect(Collectors.groupingBy(Discount::clientId));
    }
}
