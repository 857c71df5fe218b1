package dev.discountdesk.validation.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.BilledDays;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.validation.application.FindLastBilledDays;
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
    private final FindLastBilledDays lastBilledDays;

    InternalResource(PreviewOrders previews, FindLastBilledDays lastBilledDays) {
        this.lastBilledDays = lastBilledDays;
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
        if (request.places() != null && request.places().stream().anyMatch(Objects::isNull)) {
            throw Problem.malformed(
                            new Fault.InBody("REQUIRED", "#/places", "Give a type and its count in each entry.", null))
                    .exception();
        }
        return previews.preview(request);
    }

    @POST
    @Path("billed-days")
    @RolesAllowed(Roles.ORDER_SERVICE)
    public Uni<BilledDays> billedDays(BilledDays.@Nullable Request request) {
        if (request == null
                || request.clients() == null
                || request.clients().size() > BilledDays.MAX_CLIENTS
                || request.clients().stream().anyMatch(Objects::isNull)) {
            String detail = "Give a list of up to " + BilledDays.MAX_CLIENTS + " clients.";
            throw Problem.malformed(new Fault.InBody("REQUIRED", "#/clients", detail, null))
                    .exception();
        }
        return lastBilledDays.of(request.clients());
    }
}
