package dev.discountdesk.console.web;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names of the clients on a page, from one request. */
public record ClientNames(Map<String, String> byId) {

    /** While client-service is unavailable, the page makes do with ids. */
    public static ClientNames load(ClientsApi clients, Stream<String> ids) {
        return new ClientNames(Part.list(() -> clients.withIds(ids)).value().stream()
                .collect(Collectors.toMap(Client::id, Client::name)));
    }

    /** False for a client that was deleted or never existed, which has no page to link to. */
    public boolean knows(String id) {
        return byId.containsKey(id);
    }

    public String of(String id) {
        return byId.getOrDefault(id, id);
    }
}
