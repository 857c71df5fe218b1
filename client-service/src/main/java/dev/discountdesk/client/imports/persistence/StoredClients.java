package dev.discountdesk.client.imports.persistence;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.storage.Sql;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads and writes clients by the hundred. */
@Singleton
public class StoredClients {
    /** Who has these emails, by their {@link Client#folded} form. */
    public Uni<Map<String, ClientId>> holdersOf(Collection<String> emails) {
        return Sql.list(
                        "select email_key, id from client where email_key = any($1)",
                        row -> Map.entry(row.text(), new ClientId(row.text())),
                        Sql.texts(emails, Client::folded))
                .map(holders -> holders.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Writes the changes so far, and lets go of the entities. */
    public Uni<Void> flushAndClear() {
        return Panache.getSession().chain(session -> session.flush().invoke(session::clear));
    }

    /** The bytes that each of these clients' services take, where that is more than a few thousand. */
    public Uni<Map<ClientId, Integer>> largeOnesAmong(Collection<ClientId> ids) {
        return Sql.list(
                        "select id, octet_length(services) from client where id = any($1) and service_states is not null",
                        row -> Map.entry(new ClientId(row.text()), row.integer()),
                        Sql.texts(ids, ClientId::value))
                .map(sizes -> sizes.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
