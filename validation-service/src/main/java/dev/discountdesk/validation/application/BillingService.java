package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.BillCalendar;
import io.quarkus.oidc.client.filter.OidcClientFilter;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = "billing-service")
@OidcClientFilter
@Path("/internal")
public interface BillingService {
    @GET
    @Path("calendar")
    Uni<BillCalendar> calendar();
}
