package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.Services;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the clients of a month end's charges. PostgreSQL groups those that are alike, so that few rows travel. */
@Singleton
class PricingClients {
    /** A client that has changed its bill group stands alone. */
    private static final String ALIKE = """
            select array_agg(id), array_agg(version), bill_group, billed_from, null::date, currency, erased, services
            from (%s) found (id, version, bill_group, billed_from, currency, erased, services)
            group by bill_group, billed_from, currency, erased, services,
                case when id in (select client_id from earlier_bill_group where client_id = any($1)) then id end
            """.formatted(ClientTable.PROFILES);

    private record Found(
            List<ClientId> ids,
            List<Long> versions,
            GroupDays latest,
            Currency currency,
            boolean erased,
            Services services) {
        static Found read(Row row) {
            return new Found(
                    row.array(String.class).stream().map(ClientId::new).toList(),
                    row.array(Long.class),
                    new GroupDays(new BillGroup(row.text()), row.period()),
                    Currency.getInstance(row.text()),
                    row.flag(),
                    ServicesColumn.read(row.text()));
        }

        PackedFacts.Alike with(Map<ClientId, List<GroupDays>> earlier, Set<ServiceCode> wanted) {
            return new PackedFacts.Alike(
                    ids,
                    versions,
                    currency,
                    services.codesAmong(wanted, true),
                    services.codesAmong(wanted, false),
                    BillGroupHistory.of(earlier.getOrDefault(ids.get(0), List.of()), latest),
                    erased);
        }
    }

    private final EarlierBillGroups earlierGroups;

    PricingClients(EarlierBillGroups earlierGroups) {
        this.earlierGroups = earlierGroups;
    }

    /** Leaves out the clients that do not exist. */
    Query<List<PackedFacts.Alike>> query(List<PackedFacts.Query> queries) {
        List<ClientId> ids = new ArrayList<>();
        List<String> codes = new ArrayList<>();
        for (PackedFacts.Query query : queries) {
            ids.addAll(query.clientIds());
            codes.addAll(Collections.nCopies(query.clientIds().size(), ClientTable.serviceCodes(query.reaches())));
        }
        Set<ServiceCode> wanted = queries.stream()
                .flatMap(query -> query.reaches().stream())
                .map(ClientQuery.Reach::service)
                .collect(Collectors.toSet());
        return Query.of(ALIKE, Found::read, Sql.texts(ids, id -> id), Sql.texts(codes, code -> code), !wanted.isEmpty())
                .and(
                        earlierGroups.ofClientsQuery(ids),
                        (found, earlier) -> found.stream()
                                .map(alike -> alike.with(earlier, wanted))
                                .toList());
    }
}
