package dev.discountdesk.platform.erasure;

import dev.discountdesk.contracts.internal.ErasureProgress;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.login.ServiceToken;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** client-service's routes for the services that follow its erasures. */
@RegisterProvider(ServiceToken.class)
@Path("/internal/erasures")
public interface ErasureRoutes {
    @GET
    Uni<List<ClientId>> erasedAfter(@RestQuery @Nullable String after);

    @POST
    @Path("reports")
    Uni<Void> report(ErasureProgress.Report report);

    @POST
    @Path("comparisons")
    Uni<ErasureProgress.Summary> compare(ErasureProgress.Report report);
}
