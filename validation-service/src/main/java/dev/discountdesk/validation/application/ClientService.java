package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import io.quarkus.oidc.client.filter.OidcClientFilter;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = "client-service")
@OidcClientFilter
@Path("/internal")
public interface ClientService {
    @POST
    @Path("snapshots")
    Uni<Snapshot> snapshot(Snapshot.Request request);

    @POST
    @Path("decisions")
    Uni<Decisions.Receipt> store(Decisions decisions);
}
