package dev.discountdesk.validation.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.validation.application.PreviewOrders;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What discount-order-service asks of this one. */
@Path("/internal")
public class InternalResource {
    private final PreviewOrders previews;

    InternalResource(PreviewOrders previews) {
        this.previews = previews;
    }

    @POST
    @Path("previews")
    @RolesAllowed(Roles.ORDER_SERVICE)
    public Uni<Preview> preview(Preview.@Nullable Request request) {
        if (request == null
                || request.orders() == null
                || request.orders().stream().anyMatch(Objects::isNull)) {
            throw Problem.malformed(new Fault.InBody("REQUIRED", "#/orders", "Give a list of orders.", null))
                    .exception();
        }
        return previews.preview(request.orders(), Boolean.TRUE.equals(request.withCombined()));
    }
}
