package dev.discountdesk.validation.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.validation.application.Previews;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** What discount-order-service asks of this one. */
@Path("/internal")
public class InternalResource {
    private final Previews previews;

    InternalResource(Previews previews) {
        this.previews = previews;
    }

    @POST
    @Path("previews")
    @RolesAllowed(Roles.ORDER_SERVICE)
    public Uni<Preview> preview(Preview.Request request) {
        return previews.preview(request.orders());
    }
}
