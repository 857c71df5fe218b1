package dev.discountdesk.baseline;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.order.domain.AttributedOrder;
import dev.discountdesk.order.rest.OrderRequest;
import dev.discountdesk.order.rest.OrderView;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.request.Precondition;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** Takes the product's request, and answers with the order and its verdict. */
@Path(OrderView.PATH)
public class BaselineResource {
    private final Requests requests;
    private final OneTransaction transaction;

    BaselineResource(Requests requests, OneTransaction transaction) {
        this.requests = requests;
        this.transaction = transaction;
    }

    @POST
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<Response> create(RoutingContext http) {
        return requests.read(http, OrderRequest.class)
                .chain(content -> transaction.decide(content, Caller.of(http)))
                .map(order -> Response.status(201)
                        .header("Location", OrderView.PATH + "/" + order.id())
                        .header("ETag", Precondition.tag(order.revision()))
                        .type(MediaType.APPLICATION_JSON_TYPE)
                        .entity(OrderView.of(
                                new AttributedOrder(order, order.lifeCycle().submittedBy(), false)))
                        .build());
    }
}
