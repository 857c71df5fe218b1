package dev.discountdesk.console.api;

import io.quarkus.rest.client.reactive.ClientQueryParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@RegisterRestClient(configKey = "order-service")
@Calls("order service")
@Path("/api/v1/discount-orders")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface OrdersApi {

    record Preview(boolean valid, List<Violation> violations, List<Combined> combined) {}

    /** The most that an item's percentage and the others on its service take off one day. */
    record Combined(String pointer, String percent) {}

    record Reason(@Nullable String reason) {}

    record Count(int count) {}

    @GET
    Page<Order> list(@RestQuery Map<String, String> query);

    @GET
    @Path("{id}")
    RestResponse<Order> read(@RestPath String id);

    @GET
    @Path("{id}/history")
    Page<Order.Event> listHistory(@RestPath String id, @RestQuery Map<String, String> query);

    @POST
    @Path("preview")
    Preview preview(OrderRequest order);

    @POST
    Order create(OrderRequest order, @RestQuery boolean submit, @RestHeader("Idempotency-Key") String key);

    @PUT
    @Path("{id}")
    Order edit(@RestPath String id, @RestHeader("If-Match") String etag, OrderRequest order);

    @POST
    @Path("{id}/submit")
    void submit(@RestPath String id, @RestHeader("If-Match") String etag);

    @POST
    @Path("{id}/approve")
    void approve(@RestPath String id, @RestHeader("If-Match") String etag);

    @POST
    @Path("{id}/decline")
    void decline(@RestPath String id, @RestHeader("If-Match") String etag, Reason reason);

    @POST
    @Path("{id}/withdraw")
    void withdraw(@RestPath String id, @RestHeader("If-Match") String etag, Reason reason);

    /** Undoes the days that are not billed. If that reversal is drafted already, it is the answer. */
    @POST
    @Path("{id}/reverse")
    @ClientQueryParam(name = "from", value = "unbilled")
    @ClientQueryParam(name = "reuse", value = "true")
    Order reverse(@RestPath String id, @RestHeader("If-Match") String etag);

    @DELETE
    @Path("{id}")
    void discard(@RestPath String id, @RestHeader("If-Match") String etag);

    @GET
    @Path("count")
    Count count(@RestQuery Map<String, String> query);

    default Page<Order> latest(Query filter, @Nullable String after, int limit) {
        return list(filter.page(after, limit));
    }

    default List<Order> withIds(Stream<String> ids) {
        return Query.inBatches(ids).stream()
                .flatMap(batch -> Page.readAll(after -> latest(batch, after, Page.LARGEST)).stream())
                .toList();
    }

    default Tagged<Order> get(String id) {
        return Tagged.of(read(id));
    }

    default List<Order.Event> history(String id) {
        return Page.readAll(after -> listHistory(id, Query.of("after", after).parameters()));
    }
}
