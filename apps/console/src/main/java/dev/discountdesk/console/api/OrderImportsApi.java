package dev.discountdesk.console.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The files of orders that have been imported. */
@RegisterRestClient(configKey = "order-service")
@Calls("order service")
@Path("/api/v1/discount-orders/imports")
@Produces(MediaType.APPLICATION_JSON)
public interface OrderImportsApi {

    /** Newest first. */
    @GET
    Page<OrderImport> list(@RestQuery @Nullable String after, @RestQuery int limit);

    @GET
    @Path("{id}")
    OrderImport get(@RestPath String id);
}
