package dev.discountdesk.billing.application;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.Fence;
import dev.discountdesk.platform.paging.Page;
import io.quarkus.oidc.client.filter.OidcClientFilter;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@RegisterRestClient(configKey = ClientService.NAME)
@OidcClientFilter
@Path("/internal")
public interface ClientService {
    String NAME = "client-service";

    @PUT
    @Path("fence")
    Uni<Fence> raise(Fence fence);

    @GET
    @Path("discounts")
    Uni<Page<Discount>> discountsTouching(
            @RestQuery String from, @RestQuery String to, @RestQuery int limit, @RestQuery @Nullable String after);

    @POST
    @Path("pricing-facts")
    Uni<List<ClientFacts>> facts(List<ClientQuery> queries);
}
