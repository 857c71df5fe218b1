package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the discounts that can come off charges: those of every type, on a charge's own service and on every service. */
@Singleton
public class PricingDiscounts {
    /**
     * "*" sorts before every code, so a reach on every service is the range from it to the last character. Few clients have
     * a discount on every service, and one scan finds those faster than a lookup for each.
     */
    private static final String ON_SERVICES = "select " + DiscountColumns.TABLE.selectList() + """
             from unnest($1::text[], $2::text[], $3::text[], $4::date[], $5::date[])
                reach (c, first_service, last_service, first_day, last_day),
            lateral (select * from discount
                where client_id = c and service between first_service and coalesce(last_service, chr(1114111))
                    and from_day <= last_day and (to_day is null or to_day >= first_day or ($6 and per = 'UNTIL_USED'))
                offset 0) found
            where last_service is distinct from '*'
                or c in (select client_id from discount where client_id = any($1) and service = '*')
            limit $7
            """;

    /**
     * What to read.
     *
     * @param limit the most discounts that the answer may hold
     * @param withEarlierCredits whether credits that last until they are used count though their day is before the reach
     */
    public record Scope(int limit, boolean withEarlierCredits) {}

    private record Range(
            ClientId client, ServiceCode first, @Nullable ServiceCode last, Period days) {}

    /** Empty if there are more than the limit. */
    Query<Optional<Map<ClientId, List<Discount>>>> query(List<ClientQuery> queries, Scope scope) {
        List<Range> ranges = queries.stream().flatMap(PricingDiscounts::ranges).toList();
        return Query.of(
                        ON_SERVICES,
                        DiscountColumns.READER,
                        Sql.texts(ranges, Range::client),
                        Sql.texts(ranges, Range::first),
                        Sql.texts(ranges, Range::last),
                        Sql.days(ranges, range -> range.days().from()),
                        Sql.days(ranges, range -> range.days().lastDay()),
                        scope.withEarlierCredits(),
                        scope.limit() + 1L)
                .map(found -> found.size() > scope.limit()
                        ? Optional.empty()
                        : Optional.of(DiscountTable.byClient(found.stream())));
    }

    /** The discounts on every service are read once for the client, and not once for each of its services. */
    private static Stream<Range> ranges(ClientQuery query) {
        ClientId client = query.clientId();
        List<Period> allDays = Period.union(
                query.reaches().stream().map(ClientQuery.Reach::period).toList());
        return Stream.concat(
                query.reaches().stream()
                        .map(reach -> new Range(
                                client,
                                reach.service(),
                                reach.service().isEvery() ? null : reach.service(),
                                reach.period())),
                allDays.stream().map(days -> new Range(client, ServiceCode.EVERY, ServiceCode.EVERY, days)));
    }
}
