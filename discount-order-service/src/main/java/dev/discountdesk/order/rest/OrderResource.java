package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.order.application.Approvals;
import dev.discountdesk.order.application.Authorship;
import dev.discountdesk.order.application.OrderIntake;
import dev.discountdesk.order.application.OrderWatch;
import dev.discountdesk.order.application.Orders;
import dev.discountdesk.order.application.Previews;
import dev.discountdesk.order.application.ReversalDrafting;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.ReversalStart;
import dev.discountdesk.platform.login.Caller;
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
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(OrderResource.PATH)
public class OrderResource {
    static final String PATH = OrderView.PATH;

    private final Requests requests;
    private final OrderIntake intake;
    private final Orders orders;
    private final OrderWatch watch;
    private final Previews previews;
    private final Approvals approvals;
    private final ReversalDrafting drafting;
    private final Authorship authorship;

    OrderResource(
            Requests requests,
            OrderIntake intake,
            Orders orders,
            OrderWatch watch,
            Previews previews,
            Approvals approvals,
            ReversalDrafting drafting,
            Authorship authorship) {
        this.requests = requests;
        this.intake = intake;
        this.orders = orders;
        this.watch = watch;
        this.previews = previews;
        this.approvals = approvals;
        this.drafting = drafting;
        this.authorship = authorship;
    }

    @POST
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> create(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        boolean submit = parameters.flag("submit", true);
        String key = IdempotencyKeyHeader.of(parameters);
        return requests.read(http, OrderRequest.class, parameters)
                .chain(content -> intake.accept(content, submit, key, Caller.of(http)))
                .chain(order -> awaited(order, 201, http));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> get(@RestPath String id, RoutingContext http) {
        return orders.get(orderId(id))
                .chain(order -> watch.await(order, Prefer.waitOf(http)))
                .chain(order -> ok(order, http));
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> edit(@RestPath String id, RoutingContext http) {
        return requests.read(http, OrderRequest.class)
                .chain(content -> orders.edit(orderId(id), content, Precondition.of(http)::require, Caller.of(http)))
                .chain(order -> ok(order, http));
    }

    @POST
    @Path("{id}/submit")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> submit(@RestPath String id, RoutingContext http) {
        Parameters parameters = new Parameters(http);
        String key = IdempotencyKeyHeader.of(parameters);
        parameters.check();
        return orders.submit(orderId(id), Precondition.of(http)::require, key, Caller.of(http))
                .chain(order -> awaited(order, 200, http));
    }

    @POST
    @Path("{id}/approve")
    @RolesAllowed(Roles.APPROVER)
    public Uni<Response> approve(@RestPath String id, RoutingContext http) {
        return approvals
                .approve(orderId(id), Precondition.of(http)::require, Caller.of(http))
                .chain(order -> awaited(order, 200, http));
    }

    @POST
    @Path("{id}/decline")
    @RolesAllowed(Roles.APPROVER)
    public Uni<Response> decline(@RestPath String id, RoutingContext http) {
        return requests.read(http, ReasonRequest.class)
                .chain(reason ->
                        approvals.decline(orderId(id), reason, Precondition.of(http)::require, Caller.of(http)))
                .chain(order -> ok(order, http));
    }

    @POST
    @Path("{id}/withdraw")
    @RolesAllowed({Roles.ORDER_CLERK, Roles.APPROVER})
    public Uni<Response> withdraw(@RestPath String id, RoutingContext http) {
        return requests.read(http, ReasonRequest.class, new Parameters(http).strict())
                .chain(reason -> orders.withdraw(orderId(id), reason, Precondition.of(http)::require, Caller.of(http)))
                .chain(order -> ok(order, http));
    }

    @POST
    @Path("{id}/reverse")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> reverse(@RestPath String id, RoutingContext http) {
        Parameters parameters = new Parameters(http);
        ReversalStart start = ReversalParameters.startOf(parameters);
        boolean reuse = parameters.flag("reuse", false);
        parameters.check();
        return drafting.reverse(orderId(id), start, reuse, Precondition.of(http)::require, Caller.of(http))
                .chain(saved -> located(saved.isNew() ? 201 : 200, saved.reversal(), http));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Void> discard(@RestPath String id, RoutingContext http) {
        return orders.discard(orderId(id), Precondition.of(http)::require);
    }

    @POST
    @Path("preview")
    @RolesAllowed(Roles.VIEWER)
    public Uni<PreviewView> preview(RoutingContext http) {
        return requests.read(http, OrderRequest.class).chain(previews::preview).map(PreviewView::of);
    }

    /** Waits for the verdict for as long as the caller prefers. The status is 202 if it has not come by then. */
    private Uni<Response> awaited(DiscountOrder submitted, int statusOnceDecided, RoutingContext http) {
        return watch.await(submitted, Prefer.waitOf(http))
                .chain(order -> located(order.awaitsVerdict() ? 202 : statusOnceDecided, order, http));
    }

    private Uni<Response> located(int status, DiscountOrder order, RoutingContext http) {
        return answer(order, http)
                .map(answer -> answer.status(status)
                        .header("Location", PATH + "/" + order.id())
                        .build());
    }

    private Uni<Response> ok(DiscountOrder order, RoutingContext http) {
        return answer(order, http).map(Response.ResponseBuilder::build);
    }

    private Uni<Response.ResponseBuilder> answer(DiscountOrder order, RoutingContext http) {
        return authorship
                .of(order, Caller.of(http))
                .map(shown -> Response.ok(OrderView.of(shown), MediaType.APPLICATION_JSON_TYPE)
                        .header("ETag", Precondition.tag(order.revision())));
    }

    private static UUID orderId(String id) {
        return Parameters.id(id, Orders::notFound);
    }
}
