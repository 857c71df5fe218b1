package dev.discountdesk.console.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

@RegisterRestClient(configKey = "order-service")
@Calls("order service")
@Path("/api/v1/discount-orders/count")
@Produces(MediaType.APPLICATION_JSON)
public interface OrderCountsApi {

    record Count(int count) {}

    @GET
    Count of(@RestQuery Map<String, String> filter);
}
