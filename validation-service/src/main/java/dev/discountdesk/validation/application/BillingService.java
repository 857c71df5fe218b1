package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.platform.login.ServiceToken;
import io.quarkus.rest.client.reactive.ClientQueryParam;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = "billing-service")
@RegisterProvider(ServiceToken.class)
@Path("/internal")
public interface BillingService {
    /** An outline has the first and the last cycles of each range of days, and one entry for all those between. */
    @POST
    @Path("calendar")
    @ClientQueryParam(name = "outline", value = "true")
    Uni<BillCalendar> calendar(BillCalendar.Request request);

    /** For billing-service 1.0.0, which has no other way to read the calendar. */
    @GET
    @Path("calendar")
    Uni<BillCalendar> defaultCalendar();
}
