package dev.discountdesk.localstack.frontdoor;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.localstack.Service;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The public routes. The cluster's HTTPRoute has the same paths. */
public final class FrontDoor implements Destination {
    private static final Map<String, Service> OWNER_OF_RESOURCE = Map.ofEntries(
            Map.entry("clients", Service.CLIENT),
            Map.entry("discounts", Service.CLIENT),
            Map.entry("bill-groups", Service.CLIENT),
            Map.entry("discount-policy", Service.CLIENT),
            Map.entry("ended-sessions", Service.CLIENT),
            Map.entry("bill-cycles", Service.BILLING),
            Map.entry("bill-schedules", Service.BILLING),
            Map.entry("charges", Service.BILLING),
            Map.entry("credits", Service.BILLING),
            Map.entry("deliveries", Service.NOTIFICATION),
            Map.entry("discount-orders", Service.ORDER),
            Map.entry("openapi.json", Service.CONSOLE));

    private final Function<Service, Upstream> upstreams;
    private final ApiDocs docs;

    public FrontDoor(Function<Service, Upstream> upstreams) throws IOException {
        this.upstreams = upstreams;
        this.docs = new ApiDocs(upstreams);
    }

    @Override
    public void accept(HttpServerRequest request, HttpClient client) {
        RequestPath path;
        try {
            path = RequestPath.parse(requireNonNullElse(request.path(), ""));
        } catch (IllegalArgumentException e) {
            Problem.MALFORMED_REQUEST.answer(
                    request, "The path must start with a slash, and each % needs two hex digits.");
            return;
        }
        if (path.segment(0).equals(ApiDocs.ROOT)) {
            docs.serve(path.segment(1), request, client);
            return;
        }
        Service owner = ownerOf(path);
        if (owner == null) {
            Problem.NOT_FOUND.answer(request, "Nothing is served at this path. The API is described at /api-docs/.");
        } else if (owner == Service.NOTIFICATION && upstreams.apply(owner).isEmpty()) {
            Problem.NOT_FOUND.answer(request, "There are no deliveries: start was given neither --webhook nor --smtp.");
        } else if (owner == Service.CONSOLE && !isWellFormed(request.uri())) {
            Problem.MALFORMED_REQUEST.answer(
                    request, "The URL has a broken percent-encoding, or a character that needs one.");
        } else {
            Exchange.forward(request, client, upstreams.apply(owner));
        }
    }

    /** The services say this themselves; the console would answer with an empty page. */
    private static boolean isWellFormed(String uri) {
        try {
            URI.create(uri);
            return true;
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    private static @Nullable Service ownerOf(RequestPath path) {
        if (path.isPrivate()) {
            return null;
        }
        if (!path.segment(0).equals("api")) {
            return Service.CONSOLE;
        }
        return path.segment(1).equals("v1") ? OWNER_OF_RESOURCE.get(path.segment(2)) : null;
    }
}
