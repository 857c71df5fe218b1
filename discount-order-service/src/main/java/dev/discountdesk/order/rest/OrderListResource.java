package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.order.application.Authorship;
import dev.discountdesk.order.application.Orders;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.persistence.OrderFilter;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

/** Lists and counts the orders, and lists the history of one. */
@Path(OrderView.PATH)
public class OrderListResource {

    private static final int MAX_IDS = 100;

    public record Count(long count) {}

    private final Orders orders;
    private final Authorship authorship;

    OrderListResource(Orders orders, Authorship authorship) {
        this.orders = orders;
        this.authorship = authorship;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        OrderFilter filter = filter(parameters);
        Caller caller = Caller.of(http);
        return AuditFiles.ORDERS.answer(
                http,
                parameters,
                key -> UUID.fromString(key.get(0)),
                page -> orders.list(filter, page)
                        .chain(found -> authorship
                                .of(found.items(), caller)
                                .map(shown -> new Page<>(shown, found.next()).map(OrderView::of))));
    }

    @GET
    @Path("count")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Count> count(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        OrderFilter filter = filter(parameters);
        parameters.check();
        return orders.count(filter).map(Count::new);
    }

    @GET
    @Path("{id}/history")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> history(@RestPath String id, RoutingContext http) {
        UUID orderId = Parameters.id(id, Orders::notFound);
        return AuditFiles.HISTORY.answer(
                http,
                new Parameters(http),
                key -> Integer.valueOf(key.get(0)),
                page -> orders.history(orderId, page).map(found -> found.map(HistoryView::of)));
    }

    private static OrderFilter filter(Parameters parameters) {
        return new OrderFilter(
                parameters.query("ids", OrderListResource::ids),
                parameters.query("clientId", ClientId::new),
                parameters.query("state", Parameters.oneOf(DiscountOrder.State.class)),
                parameters.query("reference", Function.identity()),
                parameters.query("referenceIgnoringCase", Function.identity()),
                parameters.query("importId", Parameters::uuid),
                parameters.query("awaitingVerdict", Parameters::bool),
                parameters.query("awaitingApproval", Parameters::bool),
                parameters.query("approved", Parameters::bool),
                parameters.query("withdrawn", Parameters::bool),
                parameters.query("corrected", Parameters::bool));
    }

    private static List<UUID> ids(String commaSeparated) {
        String[] ids = commaSeparated.split(",", -1);
        if (ids.length > MAX_IDS) {
            throw new InvalidValueException("TOO_MANY", "must hold at most " + MAX_IDS + " ids.");
        }
        return Arrays.stream(ids).map(Parameters::uuid).toList();
    }
}
