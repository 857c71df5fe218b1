package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PackedDiscounts;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the discounts that can come off charges: those of every type, on a charge's own service and on every service. */
@Singleton
public class PricingDiscounts {
    /**
     * Gives a row for each kind. "*" sorts before every code, so a reach on every service is the range from it to the last
     * character. Few clients have a discount on every service, and one scan finds those faster than a lookup for each.
     */
    private static final String ON_SERVICES =
            """
            select %s, array_agg(client_id), array_agg(id), array_agg(order_id), array_agg(from_day), array_agg(to_day) from (
                select found.* from unnest($1::text[], $2::text[], $3::text[], $4::date[], $5::date[])
                    reach (clients, first_service, last_service, first_day, last_day),
                unnest(string_to_array(clients, ',')) c,
                lateral (select * from discount
                    where client_id = c and service between first_service and coalesce(last_service, chr(1114111))
                        and from_day <= last_day and (to_day is null or to_day >= first_day or ($6 and per = 'UNTIL_USED'))
                    offset 0) found
                where last_service is distinct from '*'
                    or c in (select client_id from discount where client_id = any($7) and service = '*')
                limit $8) found
            group by %s
            """.formatted(DiscountColumns.KIND.selectList(), DiscountColumns.KIND.names());

    /**
     * What to read.
     *
     * @param limit the most discounts that the answer may hold
     * @param withEarlierCredits whether credits that last until they are used count though their day is before the reach
     */
    public record Scope(int limit, boolean withEarlierCredits) {}

    /** The clients are joined by commas, which no id holds. */
    private record Range(
            String clients, ServiceCode first, @Nullable ServiceCode last, Period days) {}

    /** Empty if there are more than the limit. */
    Query<Optional<PackedDiscounts>> query(List<PackedFacts.Query> queries, Scope scope) {
        List<Range> ranges = queries.stream().flatMap(PricingDiscounts::ranges).toList();
        List<ClientId> clients = queries.stream()
                .filter(query -> !query.reaches().isEmpty())
                .flatMap(query -> query.clientIds().stream())
                .toList();
        PackedDiscounts found = PackedDiscounts.empty();
        return Query.of(
                        ON_SERVICES,
                        DiscountColumns.KIND.reader(row -> addKind(row, found)),
                        Sql.texts(ranges, Range::clients),
                        Sql.texts(ranges, Range::first),
                        Sql.texts(ranges, Range::last),
                        Sql.days(ranges, range -> range.days().from()),
                        Sql.days(ranges, range -> range.days().lastDay()),
                        scope.withEarlierCredits(),
                        Sql.texts(clients, id -> id),
                        scope.limit() + 1L)
                .map(kinds -> found.ids().size() > scope.limit() ? Optional.empty() : Optional.of(found));
    }

    private static int addKind(Row row, PackedDiscounts found) {
        int kind = found.addKind(DiscountColumns.kind(row));
        List<String> clients = row.array(String.class);
        found.kindOf().addAll(Collections.nCopies(clients.size(), kind));
        clients.forEach(id -> found.clientIds().add(new ClientId(id)));
        found.ids().addAll(row.array(UUID.class));
        found.orderIds().addAll(row.array(UUID.class));
        found.from().addAll(row.array(LocalDate.class));
        found.to().addAll(row.array(LocalDate.class));
        return kind;
    }

    /** The discounts on every service are read once for a client, and not once for each of its services. */
    private static Stream<Range> ranges(PackedFacts.Query query) {
        String clients = query.clientIds().stream().map(ClientId::value).collect(Collectors.joining(","));
        List<Period> allDays = Period.union(
                query.reaches().stream().map(ClientQuery.Reach::period).toList());
        return Stream.concat(
                query.reaches().stream()
                        .map(reach -> new Range(
                                clients,
                                reach.service(),
                                reach.service().isEvery() ? null : reach.service(),
                                reach.period())),
                allDays.stream().map(days -> new Range(clients, ServiceCode.EVERY, ServiceCode.EVERY, days)));
    }
}
