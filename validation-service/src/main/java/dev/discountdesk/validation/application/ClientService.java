package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.platform.login.ServiceToken;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = "client-service")
@RegisterProvider(ServiceToken.class)
@Path("/internal")
public interface ClientService {
    @POST
    @Path("snapshots")
    Uni<Snapshot> snapshot(Snapshot.Request request);

    @POST
    @Path("decisions")
    Uni<Decisions.Receipt> store(Decisions decisions);
}
