package dev.discountdesk.console.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.annotation.ClientHeaderParam;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@RegisterRestClient(configKey = "billing-service")
@Calls("billing service")
@Path("/api/v1/bill-schedules")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface BillSchedulesApi {

    /** What a PUT writes. It holds the text as typed, and the API judges it. */
    record Request(
            @Nullable String from,
            @Nullable Integer months,
            @Nullable Integer weeks) {}

    @GET
    Page<BillSchedule> list(@RestQuery @Nullable String after, @RestQuery int limit);

    @GET
    @Path("{group}")
    RestResponse<BillSchedule> read(@RestPath String group);

    @PUT
    @Path("{group}")
    @ClientHeaderParam(name = "If-None-Match", value = "*")
    void create(@RestPath String group, Request schedule);

    @PUT
    @Path("{group}")
    void update(@RestPath String group, @RestHeader("If-Match") String etag, Request schedule);

    @DELETE
    @Path("{group}")
    void delete(@RestPath String group, @RestHeader("If-Match") String etag);

    default Optional<Tagged<BillSchedule>> find(String group) {
        try {
            return Optional.of(Tagged.of(read(group)));
        } catch (ApiException e) {
            if (e.status() == 404) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
