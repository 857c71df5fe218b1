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

    /** How many clients have a listed type. */
    record Usage(String type, int clients) {}

    @GET
    RestResponse<Policy> read();

    @PUT
    void update(@RestHeader("If-Match") String etag, Policy policy);

    @GET
    @Path("history")
    Page<Policy.Version> listHistory(@RestQuery Map<String, String> query);

    @GET
    @Path("usage")
    Page<Usage> listUsage(@RestQuery int limit);

    /** Newest first. */
    default List<Policy.Version> latestVersions(int limit) {
        return listHistory(Query.of("newestFirst", true).page(null, limit)).items();
    }

    default Tagged<Policy> get() {
        return Tagged.of(read());
    }
}
