package dev.discountdesk.notification.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.notification.application.Deliveries;
import dev.discountdesk.notification.application.Resending;
import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.DeliveryStateException;
import dev.discountdesk.notification.domain.DeliveryStatus;
import dev.discountdesk.notification.domain.Lines;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/api/v1/deliveries")
public class DeliveryResource {
    private static final Logger LOG = Logger.getLogger(DeliveryResource.class);

    public record Retried(int retried) {}

    private static final List<String> COLUMNS = List.of(
            "id",
            "destination",
            "message id",
            "lane",
            "type",
            "recipient",
            "state",
            "attempts",
            "created at",
            "due at",
            "finished at",
            "last error");

    private final Deliveries deliveries;
    private final Resending resending;

    DeliveryResource(Deliveries deliveries, Resending resending) {
        this.deliveries = deliveries;
        this.resending = resending;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        Delivery.State state = requireNonNullElse(
                parameters.query("state", Parameters.oneOf(Delivery.State.class)), Delivery.State.PARKED);
        String destination = parameters.query("destination", name -> name);
        return ListFile.of("deliveries.csv", COLUMNS, DeliveryResource::row)
                .answer(
                        http,
                        parameters,
                        key -> Long.valueOf(key.get(0)),
                        page -> deliveries.list(state, destination, page));
    }

    @POST
    @Path("retry")
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<Retried> retryAll(RoutingContext http) {
        return resending.retryAll(RetryParameters.read(http)).map(Retried::new);
    }

    @POST
    @Path("{id}/retry")
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<DeliveryStatus> retry(@RestPath String id) {
        return resending.retry(deliveryId(id)).map(found -> found.orElseThrow(DeliveryResource::notFound));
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

    private static List<?> row(DeliveryStatus delivery) {
        return Arrays.asList(
                delivery.id(),
                delivery.destination(),
                delivery.messageId(),
                delivery.lane(),
                delivery.type(),
                delivery.recipient(),
                delivery.state(),
                delivery.attempts(),
                delivery.createdAt(),
                delivery.dueAt(),
                delivery.finishedAt(),
                delivery.lastError());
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
