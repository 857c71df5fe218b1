package dev.discountdesk.console.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;

@RegisterRestClient(configKey = "client-service")
@Calls("client service")
@Path("/api/v1/discount-policy")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface PolicyApi {

    @GET
    RestResponse<Policy> read();

    @PUT
    void update(@RestHeader("If-Match") String etag, Policy policy);

    @GET
    @Path("history")
    Page<Policy.Version> listHistory(@RestQuery Map<String, String> query);

    /** Oldest first. */
    default List<Policy.Version> history() {
        return Page.readAll(after -> listHistory(Query.NONE.page(after, Page.LARGEST)));
    }

    default Tagged<Policy> get() {
        return Tagged.of(read());
    }
}
