package dev.discountdesk.console.home;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Query;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was searched for. The page shows all of it, and the links to further pages of either list keep all of it. */
public record Search(Query query) {

    private static final List<String> PARAMETERS =
            List.of("q", "billGroup", "clientId", "state", "reference", "importId", "toDo");

    static Search of(UriInfo request) {
        Query query = Query.NONE;
        for (String name : PARAMETERS) {
            query = query.with(name, request.getQueryParameters().getFirst(name));
        }
        return new Search(query);
    }

    public String value(String name) {
        return query.parameters().getOrDefault(name, "");
    }

    public @Nullable ToDo toDo() {
        return ToDo.named(value("toDo")).orElse(null);
    }

    public boolean narrowsOrders() {
        return !orders().equals(Query.NONE);
    }

    public Address moreClients(String cursor) {
        return new Address("/search", query).with("clientsAfter", cursor);
    }

    public Address olderOrders(String cursor) {
        return new Address("/search", query).with("ordersAfter", cursor);
    }

    public Address clientsFile(String extension) {
        return new Address("/search/clients." + extension, clients());
    }

    Query clients() {
        return Query.of("q", value("q")).with("billGroup", value("billGroup"));
    }

    Query orders() {
        return ToDo.named(value("toDo"))
                .map(ToDo::filter)
                .orElse(Query.NONE)
                .with("clientId", value("clientId"))
                .with("state", value("state"))
                .with("referenceIgnoringCase", value("reference"))
                .with("importId", value("importId"));
    }
}
