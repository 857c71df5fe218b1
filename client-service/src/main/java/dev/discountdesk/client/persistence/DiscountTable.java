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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the discounts that orders touch, a batch at a time. */
@Singleton
public class DiscountTable {
    private static final String COLUMNS = DiscountColumns.TABLE.selectList();

    /** A track has no overlaps, so only the last discount that starts before a period can reach into it. */
    private static final String ON_TRACK = """
            select * from (
                (select * from discount where client_id = c and service = s and type = %1$s
                    and from_day < first_day order by from_day desc limit 1)
                union all
                (select * from discount where client_id = c and service = s and type = %1$s
                    and from_day between first_day and last_day order by from_day limit most)) near
            where to_day is null or to_day >= first_day
            """;

    /** Steps from track to track in the index, so that its cost does not grow with the service's past. */
    private static final String ON_EACH_TRACK = """
            with recursive types (name) as (
                select min(type) from discount where client_id = c and service = s
                union all
                select (select min(type) from discount where client_id = c and service = s and type > name)
                from types where name is not null)
            select on_track.* from types, lateral (%s) on_track
            """.formatted(ON_TRACK.formatted("name"));

    /** A reach without a type takes every track. If the service has few discounts, looking at them all is quicker. */
    private static final String ON_TRACKS = """
            with reach (c, s, t, first_day, last_day, most, number) as not materialized (
                select * from unnest($1::text[], $2::text[], $3::text[], $4::date[], $5::date[], $6::integer[])
                with ordinality)
            select %1$s, number from reach, lateral (%2$s) found where t is not null
            union all
            select %1$s, number from reach,
                lateral (select exists (select from discount where client_id = c and service = s offset 50)
                    offset 0) size (has_many),
                lateral (
                    (select * from discount where not has_many and client_id = c and service = s
                        and from_day <= last_day and (to_day is null or to_day >= first_day) order by type, from_day)
                    union all
                    select * from (%3$s) each_track where has_many
                    limit most + 1) found
            where t is null
            limit $7
            """.formatted(COLUMNS, ON_TRACK.formatted("t"), ON_EACH_TRACK);

    private static final String ON_SERVICES = "select " + COLUMNS + """
             from unnest($1::text[], $2::text[], $3::date[], $4::date[]) reach (c, s, first_day, last_day),
            lateral (select * from discount where client_id = c and service = s
                     and from_day <= last_day and (to_day is null or to_day >= first_day) offset 0) found
            limit $5
            """;

    /** It does not wait for a row that somebody has locked by hand, as that would hold up the batch's other clients. */
    private static final String DELETE =
            """
            delete from discount where ctid = any(array(
                select ctid from discount where (%s) in (select * from %s) for update nowait))
            """.formatted(DiscountColumns.KEY.selectList(), DiscountColumns.KEY.unnest("gone"));

    private static final Comparator<Discount> BY_TRACK_AND_DAY = Comparator.comparing(
                    (Discount discount) -> discount.track().service().value())
            .thenComparing(discount -> discount.track().type().value())
            .thenComparing(discount -> discount.period().from());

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

    private record Wanted(ClientId client, ClientQuery.Reach reach, int most) {}

    private record Hit(Discount discount, int reachNumber) {}

    /** The discounts that share a day with a reach of the queries. */
    public Query<Found> onTracksQuery(List<ClientQuery> queries, Limit limit) {
        List<Wanted> wanted = queries.stream()
                .flatMap(query -> wanted(query, limit.perReach()))
                .toList();
        return Query.of(
                        ON_TRACKS,
                        row -> new Hit(DiscountColumns.READER.apply(row), row.integer()),
                        Sql.texts(wanted, Wanted::client),
                        Sql.texts(wanted, each -> each.reach().service()),
                        Sql.texts(wanted, each -> each.reach().type()),
                        Sql.days(wanted, each -> each.reach().period().from()),
                        Sql.days(wanted, each -> each.reach().period().lastDay()),
                        Sql.integers(wanted, Wanted::most),
                        limit.inAll())
                .map(hits -> new Found(
                        byClient(hits.stream().map(Hit::discount)),
                        cutReaches(wanted, hits),
                        hits.size() < limit.inAll()));
    }

    /** The discounts of every type that share a day with a reach of the queries. Empty if they are more than the limit. */
    public Query<Optional<Map<ClientId, List<Discount>>>> onServicesQuery(List<ClientQuery> queries, int limit) {
        List<Wanted> wanted =
                queries.stream().flatMap(query -> wanted(query, 0)).toList();
        return Query.of(
                        ON_SERVICES,
                        DiscountColumns.READER,
                        Sql.texts(wanted, Wanted::client),
                        Sql.texts(wanted, each -> each.reach().service()),
                        Sql.days(wanted, each -> each.reach().period().from()),
                        Sql.days(wanted, each -> each.reach().period().lastDay()),
                        limit + 1L)
                .map(found -> found.size() > limit ? Optional.empty() : Optional.of(byClient(found.stream())));
    }

    public Uni<Boolean> anyOf(ClientId client) {
        return Sql.one("select exists (select from discount where client_id = $1)", Row::flag, client.value());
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

    /** Each END may remove a discount, so its track's reaches read one more. An END's reach is a single day. */
    private static Stream<Wanted> wanted(ClientQuery query, int perReach) {
        record OnTrack(ServiceCode service, @Nullable DiscountType type) {}
        Map<OnTrack, Integer> ends = new HashMap<>();
        query.reaches().stream()
                .filter(reach -> reach.period().days() == 1)
                .forEach(reach -> ends.merge(new OnTrack(reach.service(), reach.type()), 1, Integer::sum));
        return query.reaches().stream()
                .map(reach -> new Wanted(
                        query.clientId(),
                        reach,
                        perReach + ends.getOrDefault(new OnTrack(reach.service(), reach.type()), 0)));
    }

    private static Map<ClientId, Set<ClientQuery.Reach>> cutReaches(List<Wanted> wanted, List<Hit> hits) {
        int[] counts = new int[wanted.size()];
        Map<ClientId, Set<ClientQuery.Reach>> cut = new HashMap<>();
        for (Hit hit : hits) {
            Wanted asked = wanted.get(hit.reachNumber() - 1);
            if (++counts[hit.reachNumber() - 1] == asked.most()) {
                cut.computeIfAbsent(asked.client(), unused -> new HashSet<>()).add(asked.reach());
            }
        }
        return cut;
    }

    private static Map<ClientId, List<Discount>> byClient(Stream<Discount> found) {
        return found.distinct().sorted(BY_TRACK_AND_DAY).collect(Collectors.groupingBy(Discount::clientId));
    }
}
