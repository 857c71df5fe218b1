package dev.discountdesk.client.persistence;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PackedFacts;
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
    private final PricingClients pricingClients;
    private final PricingDiscounts pricingDiscounts;

    ClientFactsReader(
            ClientTable clients,
            DiscountTable discounts,
            PricingClients pricingClients,
            PricingDiscounts pricingDiscounts) {
        this.clients = clients;
        this.discounts = discounts;
        this.pricingClients = pricingClients;
        this.pricingDiscounts = pricingDiscounts;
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
    public Query<Optional<PackedFacts>> onServicesQuery(List<PackedFacts.Query> queries, PricingDiscounts.Scope scope) {
        return pricingClients
                .query(queries)
                .and(
                        pricingDiscounts.query(queries, scope),
                        (alike, found) -> found.map(whole -> new PackedFacts(alike, whole)));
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
        return new ClientFacts(
                client.id(),
                client.version(),
                client.currency(),
                client.services().codesAmong(wanted, true),
                client.services().codesAmong(wanted, false),
                found.byClient().getOrDefault(client.id(), List.of()),
                client.billGroups(),
                found.cutReaches().getOrDefault(client.id(), Set.of()),
                client.erased() ? true : null);
    }
}
