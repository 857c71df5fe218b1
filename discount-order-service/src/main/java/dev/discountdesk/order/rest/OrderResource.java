package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.order.application.Approvals;
import dev.discountdesk.order.application.OrderIntake;
import dev.discountdesk.order.application.OrderWatch;
import dev.discountdesk.order.application.Orders;
import dev.discountdesk.order.application.Previews;
import dev.discountdesk.order.application.ReversalDrafting;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Precondition;
import dev.discountdesk.platform.request.Prefer;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

@Path(OrderResource.PATH)
public class OrderResource {
    static final String PATH = OrderView.PATH;
    private static final int MAX_IDS = 100;

    private final Requests requests;
    private final OrderIntake intake;
    private final Orders orders;
    private final OrderWatch watch;
    private final Previews previews;
    private final Approvals approvals;
    private final ReversalDrafting drafting;

    OrderResource(
            Requests requests,
            OrderIntake intake,
            Orders orders,
            OrderWatch watch,
            Previews previews,
            Approvals approvals,
            ReversalDrafting drafting) {
        this.requests = requests;
        this.intake = intake;
        this.orders = orders;
        this.watch = watch;
        this.previews = previews;
        this.approvals = approvals;
        this.drafting = drafting;
    }

    @POST
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> create(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        boolean submit = parameters.flag("submit", true);
        String key = IdempotencyKeyHeader.of(parameters);
        return requests.read(http, OrderRequest.class, parameters)
                .chain(content -> intake.accept(content, submit, key, Caller.of(http)))
                .chain(order -> watch.await(order, Prefer.waitOf(http)))
                .map(order -> located(order.awaitsVerdict() ? 202 : 201, order));
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Uni<Page<OrderView>> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        OrderRepository.Filter filter = new OrderRepository.Filter(
                parameters.query("ids", OrderResource::ids),
                parameters.query("clientId", ClientId::new),
                parameters.query("state", Parameters.oneOf(DiscountOrder.State.class)),
                parameters.query("reference", Function.identity()),
                parameters.query("importId", Parameters::uuid),
                parameters.query("awaitingApproval", Parameters::bool),
                parameters.query("withdrawn", Parameters::bool));
        PageRequest<UUID> page = parameters.page(key -> UUID.fromString(key.get(0)));
        parameters.check();
        return orders.list(filter, page).map(found -> found.map(OrderView::of));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> get(@RestPath String id, RoutingContext http) {
        return orders.get(orderId(id))
                .chain(order -> watch.await(order, Prefer.waitOf(http)))
                .map(order -> answer(200, order).build());
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> edit(@RestPath String id, RoutingContext http) {
        return requests.read(http, OrderRequest.class)
                .chain(content -> orders.edit(orderId(id), content, Precondition.of(http)::require, Caller.of(http)))
                .map(order -> answer(200, order).build());
    }

    @POST
    @Path("{id}/submit")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> submit(@RestPath String id, RoutingContext http) {
        Parameters parameters = new Parameters(http);
        String key = IdempotencyKeyHeader.of(parameters);
        parameters.check();
        return orders.submit(orderId(id), Precondition.of(http)::require, key, Caller.of(http))
                .chain(order -> watch.await(order, Prefer.waitOf(http)))
                .map(order -> located(order.awaitsVerdict() ? 202 : 200, order));
    }

    @POST
    @Path("{id}/approve")
    @RolesAllowed(Roles.APPROVER)
    public Uni<Response> approve(@RestPath String id, RoutingContext http) {
        return approvals
                .approve(orderId(id), Precondition.of(http)::require, Caller.of(http))
                .chain(order -> watch.await(order, Prefer.waitOf(http)))
                .map(order -> located(order.awaitsVerdict() ? 202 : 200, order));
    }

    @POST
    @Path("{id}/decline")
    @RolesAllowed(Roles.APPROVER)
    public Uni<Response> decline(@RestPath String id, RoutingContext http) {
        return requests.read(http, ReasonRequest.class)
                .chain(reason ->
                        approvals.decline(orderId(id), reason, Precondition.of(http)::require, Caller.of(http)))
                .map(order -> answer(200, order).build());
    }

    @POST
    @Path("{id}/withdraw")
    @RolesAllowed({Roles.ORDER_CLERK, Roles.APPROVER})
    public Uni<Response> withdraw(@RestPath String id, RoutingContext http) {
        return requests.read(http, ReasonRequest.class, new Parameters(http).strict())
                .chain(reason -> orders.withdraw(orderId(id), reason, Precondition.of(http)::require, Caller.of(http)))
                .map(order -> answer(200, order).build());
    }

    @POST
    @Path("{id}/reverse")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> reverse(@RestPath String id, RoutingContext http) {
        return drafting.reverse(orderId(id), ReversalParameters.startOf(http), Caller.of(http))
                .map(reversal -> located(201, reversal));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Void> discard(@RestPath String id, RoutingContext http) {
        return orders.discard(orderId(id), Precondition.of(http)::require);
    }

    @GET
    @Path("{id}/history")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Page<HistoryView>> history(@RestPath String id, RoutingContext http) {
        return orders.history(orderId(id), Parameters.onlyPage(http, key -> Integer.valueOf(key.get(0))))
                .map(found -> found.map(HistoryView::of));
    }

    @POST
    @Path("preview")
    @RolesAllowed(Roles.VIEWER)
    public Uni<PreviewView> preview(RoutingContext http) {
        return requests.read(http, OrderRequest.class).chain(previews::preview).map(PreviewView::of);
    }

    private static Response located(int status, DiscountOrder order) {
        return answer(status, order).header("Location", PATH + "/" + order.id()).build();
    }

    private static Response.ResponseBuilder answer(int status, DiscountOrder order) {
        return Response.status(status)
                .header("ETag", Precondition.tag(order.revision()))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(OrderView.of(order));
    }

    private static List<UUID> ids(String commaSeparated) {
        String[] ids = commaSeparated.split(",", -1);
        if (ids.length > MAX_IDS) {
            throw new InvalidValueException("TOO_MANY", "must hold at most " + MAX_IDS + " ids.");
        }
        return Arrays.stream(ids).map(Parameters::uuid).toList();
    }

    private static UUID orderId(String id) {
        return Parameters.id(id, Orders::notFound);
    }
}
