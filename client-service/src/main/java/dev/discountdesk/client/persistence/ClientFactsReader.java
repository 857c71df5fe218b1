package dev.discountdesk.client.persistence;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.client.domain.Services;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Sql;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Answers {@link ClientQuery queries} with a projection, which spares the hot path the loading of entities. */
@Singleton
public class ClientFactsReader {
    private record Stored(ClientId id, long version, Currency currency, Services services) {}

    private final DiscountTable discounts;

    ClientFactsReader(DiscountTable discounts) {
        this.discounts = discounts;
    }

    /** Leaves out the clients that do not exist. */
    public Query<List<ClientFacts>> read(List<ClientQuery> queries) {
        Map<ClientId, ClientQuery> asked =
                queries.stream().collect(Collectors.toMap(ClientQuery::clientId, query -> query));
        return Query.of(
                        "select id, version, currency, services from client where id = any($1)",
                        row -> new Stored(
                                new ClientId(row.text()),
                                row.number(),
                                Currency.getInstance(row.text()),
                                ServicesColumn.read(row.text())),
                        Sql.texts(queries, ClientQuery::clientId))
                .and(
                        discounts.within(queries),
                        (clients, found) -> clients.stream()
                                .map(client -> facts(
                                        client,
                                        requireNonNull(asked.get(client.id())),
                                        found.getOrDefault(client.id(), List.of())))
                                .toList());
    }

    private static ClientFacts facts(Stored client, ClientQuery query, List<Discount> discounts) {
        Set<ServiceCode> wanted =
                query.reaches().stream().map(ClientQuery.Reach::service).collect(Collectors.toSet());
        Set<ServiceCode> enabled = new HashSet<>();
        Set<ServiceCode> disabled = new HashSet<>();
        client.services().all().stream()
                .filter(service -> wanted.contains(service.code()))
                .forEach(service -> (service.enabled() ? enabled : disabled).add(service.code()));
        return new ClientFacts(client.id(), client.version(), client.currency(), enabled, disabled, discounts);
    }
}
