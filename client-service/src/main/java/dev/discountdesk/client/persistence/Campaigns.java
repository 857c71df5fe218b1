package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.Places;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How many clients hold each type that has {@code maxClients}. The database's triggers keep those counts. */
@Singleton
public class Campaigns {
    private static final String LOCK = """
            select type, holders is not null, coalesce(max_clients, 0), coalesce(holders, 0) from lock_campaigns($1)
            """;
    private static final String HOLDINGS = """
            select c, type, discounts
            from (select distinct c from unnest($1::text[], $2::text[]) wanted (c, t)
                    where t = any(array(select type from campaign))) clients,
                lateral (select type, count(*) discounts from discount
                    where client_id = c and type = any(array(select type from campaign)) group by type) held
            """;
    private static final String COUNTED = "select type, holders from campaign where type = any($1)";
    private static final String OF_ANY_TYPE = COUNTED + """
             union all
            select * from count_holders(array(select unnest($1::text[]) except select type from campaign))
            """;

    private record Wanted(ClientId client, DiscountType type) {}

    private record Attempt(DiscountType type, boolean isLocked, int maxClients, int holders) {}

    /** Leaves out the types that have no {@code maxClients}. */
    public Query<List<Snapshot.PlacesTaken>> placesTakenQuery(Collection<DiscountType> types) {
        return Query.of(COUNTED, Campaigns::placesTaken, Sql.texts(types, DiscountType::value));
    }

    /** It reads every discount unless all these types have {@code maxClients}. One that nobody has may be left out. */
    public Uni<List<Snapshot.PlacesTaken>> holdersOf(Collection<DiscountType> types) {
        return Sql.list(OF_ANY_TYPE, Campaigns::placesTaken, Sql.texts(types, DiscountType::value));
    }

    /** Locks the campaigns that the batch concerns, and no others, until the transaction ends. */
    Query<Places> lockQuery(Decisions batch) {
        List<Wanted> wanted = batch.clients().stream()
                .flatMap(client -> Places.typesOf(client).stream().map(type -> new Wanted(client.clientId(), type)))
                .toList();
        Set<DiscountType> types = wanted.stream().map(Wanted::type).collect(Collectors.toSet());
        return Query.of(
                        HOLDINGS,
                        row -> new Places.Holding(
                                new ClientId(row.text()), new DiscountType(row.text()), row.integer()),
                        Sql.texts(wanted, Wanted::client),
                        Sql.texts(wanted, Wanted::type))
                .and(
                        Query.of(
                                LOCK,
                                row -> new Attempt(
                                        new DiscountType(row.text()), row.flag(), row.integer(), row.integer()),
                                Sql.texts(types, DiscountType::value)),
                        Campaigns::places);
    }

    private static Places places(List<Places.Holding> holdings, List<Attempt> attempts) {
        List<Places.Campaign> locked = new ArrayList<>();
        Set<DiscountType> busy = new HashSet<>();
        for (Attempt attempt : attempts) {
            if (attempt.isLocked()) {
                locked.add(new Places.Campaign(attempt.type(), attempt.maxClients(), attempt.holders()));
            } else {
                busy.add(attempt.type());
            }
        }
        return new Places(locked, busy, holdings);
    }

    private static Snapshot.PlacesTaken placesTaken(Row row) {
        return new Snapshot.PlacesTaken(new DiscountType(row.text()), row.integer());
    }
}
