package dev.discountdesk.order.application;

import dev.discountdesk.contracts.internal.Preview;
import io.quarkus.oidc.client.filter.OidcClientFilter;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = ValidationService.NAME)
@OidcClientFilter
@Path("/internal")
public interface ValidationService {
    String NAME = "validation-service";

    @POST
    @Path("previews")
    Uni<Preview> preview(Preview.Request request);
}
