package dev.discountdesk.order.application;

import dev.discountdesk.contracts.internal.BilledDays;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.platform.login.ServiceToken;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = ValidationService.NAME)
@RegisterProvider(ServiceToken.class)
@Path("/internal")
public interface ValidationService {
    String NAME = "validation-service";

    @POST
    @Path("previews")
    Uni<Preview> preview(Preview.Request request);

    @POST
    @Path("billed-days")
    Uni<BilledDays> billedDays(BilledDays.Request request);
}
