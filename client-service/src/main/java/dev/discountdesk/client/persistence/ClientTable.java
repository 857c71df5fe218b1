package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.LockedClient;
import dev.discountdesk.client.domain.Services;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads and locks clients a batch at a time, which spares an order's path the loading of entities. */
@Singleton
public class ClientTable {
    private static final Columns<LockedClient> TABLE = new Columns<>("client");
    private static final Column<LockedClient, String> ID = TABLE.text("id", LockedClient::id);
    private static final Column<LockedClient, Long> VERSION = TABLE.bigint("version", LockedClient::version);
    private static final Column<LockedClient, String> GROUP =
            TABLE.text("bill_group", client -> client.billGroups().latest().group());
    private static final Column<LockedClient, LocalDate> BILLED_FROM = TABLE.day(
            "billed_from", client -> client.billGroups().latest().period().from());
    private static final Columns<LockedClient> VERSIONS = TABLE.only(List.of(ID, VERSION));

    private static final String LOCK_IF_FREE =
            "select " + TABLE.selectList() + " from client where id = any($1) for no key update skip locked";

    /** Of a long list of services, it gives only those that were asked for, and without their names. */
    static final String PROFILES = "select " + TABLE.selectList() + """
            , currency, erased, case when not $3 then '[]' when service_states is null then services else (
                select coalesce(json_agg(json_build_object('code', code, 'enabled', service_states -> code)), '[]')::text
                from unnest(string_to_array(($2::text[])[array_position($1::text[], id)], ',')) code
                where jsonb_exists(service_states, code)) end
            from client where id = any($1::text[])
            """;

    private static final String UPDATE_VERSIONS = VERSIONS.updateSql(ID);

    /** What the rules read of a client, besides its discounts. It has at least the services asked for. */
    record Profile(
            ClientId id,
            long version,
            BillGroupHistory billGroups,
            Currency currency,
            boolean erased,
            Services services) {}

    private record Stored(ClientId id, long version, GroupDays latest) {
        BillGroupHistory history(Map<ClientId, List<GroupDays>> earlier) {
            return BillGroupHistory.of(earlier.getOrDefault(id, List.of()), latest);
        }
    }

    private final EarlierBillGroups earlierGroups;

    ClientTable(EarlierBillGroups earlierGroups) {
        this.earlierGroups = earlierGroups;
    }

    /** Passes over a client whose row is locked, so that it holds up neither the other clients nor the fence. */
    Query<List<LockedClient>> lockIfFreeQuery(Collection<ClientId> ids) {
        return Query.of(LOCK_IF_FREE, TABLE.reader(ClientTable::stored), Sql.texts(ids, ClientId::value))
                .and(
                        earlierGroups.ofClientsQuery(ids),
                        (clients, earlier) -> clients.stream()
                                .map(client -> new LockedClient(client.id(), client.version(), client.history(earlier)))
                                .toList());
    }

    /** Leaves out the clients that do not exist. */
    Query<List<Profile>> profilesQuery(List<ClientQuery> queries) {
        List<ClientId> ids = queries.stream().map(ClientQuery::clientId).toList();
        record Found(Stored client, String currency, boolean erased, String services) {}
        // Many clients have the same services, so each distinct list is parsed once.
        Map<String, Services> parsed = new HashMap<>();
        return Query.of(
                        PROFILES,
                        TABLE.reader(row -> new Found(stored(row), row.text(), row.flag(), row.text())),
                        Sql.texts(ids, ClientId::value),
                        Sql.texts(queries, query -> serviceCodes(query.reaches())),
                        queries.stream().anyMatch(query -> !query.reaches().isEmpty()))
                .and(
                        earlierGroups.ofClientsQuery(ids),
                        (clients, earlier) -> clients.stream()
                                .map(found -> new Profile(
                                        found.client().id(),
                                        found.client().version(),
                                        found.client().history(earlier),
                                        Currency.getInstance(found.currency()),
                                        found.erased(),
                                        parsed.computeIfAbsent(found.services(), ServicesColumn::read)))
                                .toList());
    }

    Writes updateVersionsStatement(List<LockedClient> clients) {
        return Writes.of(clients, UPDATE_VERSIONS, VERSIONS.arrays(clients));
    }

    /** Joined by commas, which no code holds. */
    static String serviceCodes(List<ClientQuery.Reach> reaches) {
        return reaches.stream().map(reach -> reach.service().value()).distinct().collect(Collectors.joining(","));
    }

    private static Stored stored(Row row) {
        return new Stored(
                new ClientId(row.get(ID)),
                row.get(VERSION),
                new GroupDays(new BillGroup(row.get(GROUP)), new Period(row.get(BILLED_FROM), null)));
    }
}
