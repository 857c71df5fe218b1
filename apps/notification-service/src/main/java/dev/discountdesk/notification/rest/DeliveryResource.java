package dev.discountdesk.notification.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.notification.application.Deliveries;
import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.DeliveryStateException;
import dev.discountdesk.notification.domain.DeliveryStatus;
import dev.discountdesk.notification.domain.Lines;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/api/v1/deliveries")
public class DeliveryResource {
    private static final Logger LOG = Logger.getLogger(DeliveryResource.class);

    public record Retried(int retried) {}

    private final Deliveries deliveries;

    DeliveryResource(Deliveries deliveries) {
        this.deliveries = deliveries;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Uni<Page<DeliveryStatus>> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        Delivery.State state = parameters.query("state", Parameters.oneOf(Delivery.State.class));
        String destination = parameters.query("destination", name -> name);
        PageRequest<Long> page = parameters.page(key -> Long.valueOf(key.get(0)));
        parameters.check();
        return deliveries.list(requireNonNullElse(state, Delivery.State.PARKED), destination, page);
    }

    @POST
    @Path("retry")
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<Retried> retryParked(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        String destination = parameters.query("destination", name -> name);
        parameters.check();
        return deliveries.retryParked(destination).map(Retried::new);
    }

    @POST
    @Path("{id}/retry")
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<DeliveryStatus> retry(@RestPath String id) {
        return deliveries.retry(deliveryId(id)).map(found -> found.orElseThrow(DeliveryResource::notFound));
    }

    @POST
    @Path("{id}/drop")
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<DeliveryStatus> drop(@RestPath String id, RoutingContext http) {
        return deliveries
                .drop(deliveryId(id))
                .map(found -> found.orElseThrow(DeliveryResource::notFound))
                .invoke(dropped -> LOG.infof(
                        "Delivery %d was dropped by %s.",
                        dropped.id(), Lines.single(Caller.of(http).name())));
    }

    @ServerExceptionMapper
    Response conflict(DeliveryStateException conflict) {
        return Problem.of(
                        409,
                        "DELIVERY_STATE_CONFLICT",
                        "The delivery's state does not allow this",
                        conflict.getMessage())
                .toResponse();
    }

    private static long deliveryId(String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw notFound();
        }
        return Long.parseLong(text);
    }

    private static ProblemException notFound() {
        return Problem.notFound("DELIVERY_NOT_FOUND", "There is no delivery with this id.")
                .exception();
    }
}
