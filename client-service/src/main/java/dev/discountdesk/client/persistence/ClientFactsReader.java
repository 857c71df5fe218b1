package dev.discountdesk.client.persistence;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.client.domain.Service;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.storage.Query;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Answers {@link ClientQuery queries}, leaving out the clients that do not exist. */
@Singleton
public class ClientFactsReader {
    private final ClientTable clients;
    private final DiscountTable discounts;
    private final PricingDiscounts forPricing;

    ClientFactsReader(ClientTable clients, DiscountTable discounts, PricingDiscounts forPricing) {
        this.forPricing = forPricing;
        this.clients = clients;
        this.discounts = discounts;
    }

    /** For judging orders. Empty if the reaches together hold more discounts than the limit. */
    public Query<Optional<List<ClientFacts>>> onTracksQuery(List<ClientQuery> queries, DiscountTable.Limit limit) {
        return clients.profilesQuery(queries)
                .and(
                        discounts.onTracksQuery(queries, limit),
                        (profiles, found) ->
                                found.isWhole() ? Optional.of(facts(queries, profiles, found)) : Optional.empty());
    }

    /** For pricing. Empty if the reaches together hold more discounts than the limit. */
    public Query<Optional<List<ClientFacts>>> onServicesQuery(List<ClientQuery> queries, PricingDiscounts.Scope scope) {
        return clients.profilesQuery(queries)
                .and(
                        forPricing.query(queries, scope),
                        (profiles, found) -> found.map(
                                whole -> facts(queries, profiles, new DiscountTable.Found(whole, Map.of(), true))));
    }

    private static List<ClientFacts> facts(
            List<ClientQuery> queries, List<ClientTable.Profile> profiles, DiscountTable.Found found) {
        Map<ClientId, ClientQuery> asked =
                queries.stream().collect(Collectors.toMap(ClientQuery::clientId, query -> query));
        return profiles.stream()
                .map(client -> facts(client, requireNonNull(asked.get(client.id())), found))
                .toList();
    }

    private static ClientFacts facts(ClientTable.Profile client, ClientQuery query, DiscountTable.Found found) {
        Set<ServiceCode> wanted = new HashSet<>();
        query.reaches().forEach(reach -> wanted.add(reach.service()));
        Set<ServiceCode> enabled = new HashSet<>();
        Set<ServiceCode> disabled = new HashSet<>();
        for (Service service : client.services().all()) {
            if (wanted.contains(service.code())) {
                (service.enabled() ? enabled : disabled).add(service.code());
            }
        }
        return new ClientFacts(
                client.id(),
                client.version(),
                client.currency(),
                enabled,
                disabled,
                found.byClient().getOrDefault(client.id(), List.of()),
                client.billGroups(),
                found.cutReaches().getOrDefault(client.id(), Set.of()),
                client.erased() ? true : null);
    }
}
