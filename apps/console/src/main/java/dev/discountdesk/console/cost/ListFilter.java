package dev.discountdesk.console.cost;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Query;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;

/** What a list of lines or credits is narrowed by. The page's parameters are the API's own. */
public record ListFilter(String path, Query query) {

    static ListFilter of(String path, List<String> parameters, UriInfo request) {
        Query query = Query.NONE;
        for (String name : parameters) {
            query = query.with(name, request.getQueryParameters().getFirst(name));
        }
        return new ListFilter(path, query);
    }

    public String value(String name) {
        return query.parameters().getOrDefault(name, "");
    }

    public boolean narrows() {
        return !query.equals(Query.NONE);
    }

    public Address after(String cursor) {
        return new Address(path, query).with("after", cursor);
    }

    public Address file(String extension) {
        return new Address(path + "/all." + extension, query);
    }
}
