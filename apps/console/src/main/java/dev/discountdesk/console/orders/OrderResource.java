package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.ClientNames;
import dev.discountdesk.console.web.Part;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** An order's page, and the moves that its links allow. */
@Path("/orders/{id}")
@Produces(Answers.HTML)
@Blocking
public class OrderResource {

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance order(Order order, Context context, boolean submitFailed);

        static native TemplateInstance standing(Order order, Context context, boolean submitFailed);
    }

    /** What the page shows beside the order itself. */
    public record Context(String clientName, List<Order.Event> history, Part<LaterChanges> changes) {}

    private final OrdersApi orders;
    private final ClientsApi clients;

    OrderResource(@RestClient OrdersApi orders, @RestClient ClientsApi clients) {
        this.orders = orders;
        this.clients = clients;
    }

    @GET
    public TemplateInstance show(@RestPath String id, @RestQuery boolean submitFailed) {
        Order order = orders.get(id).value();
        return Templates.order(order, contextOf(order), submitFailed);
    }

    /** The page of a waiting order asks this until there is something to show. */
    @GET
    @Path("verdict")
    public Response verdict(@RestPath String id) {
        Order order = orders.get(id).value();
        return order.awaitsVerdict() ? Answers.nothingNew() : Answers.html(live(order));
    }

    @POST
    @Path("submit")
    public TemplateInstance submit(@RestPath String id) {
        orders.submit(id);
        return live(orders.get(id).value());
    }

    /** The reversal is a draft, to be looked at before it is submitted. */
    @POST
    @Path("reverse")
    public Response reverse(@RestPath String id) {
        return Answers.goTo(Address.of("/orders").then(orders.reverse(id).id()));
    }

    @POST
    @Path("discard")
    public Response discard(@RestPath String id) {
        orders.discard(id);
        return Answers.goTo(Address.of("/"));
    }

    private TemplateInstance live(Order order) {
        return Templates.standing(order, contextOf(order), false);
    }

    private Context contextOf(Order order) {
        return new Context(
                ClientNames.load(clients, Stream.of(order.clientId())).of(order.clientId()),
                orders.history(order.id()),
                Part.load(() -> changesSince(order), LaterChanges.NONE));
    }

    private LaterChanges changesSince(Order order) {
        if (!order.state().equals("VALIDATED")) {
            return LaterChanges.NONE;
        }
        Query granted = Query.of("clientId", order.clientId()).with("orderId", order.id());
        return LaterChanges.of(
                order.items(), clients.discounts(granted, null, Page.LARGEST).items());
    }
}
