package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Violation;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Part;
import dev.discountdesk.console.web.Wording;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** An order's page, and the moves that its links allow. Each move names the version that the page showed. */
@Path("/orders/{id}")
@Produces(Answers.HTML)
@Blocking
public class OrderResource {

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance order(Order order, Context context, Mishap mishap);

        static native TemplateInstance standing(Order order, Context context, Mishap mishap);
    }

    /** Why the last thing that the user asked for was not done. */
    public enum Mishap {
        NONE,
        SUBMIT_FAILED,
        CHANGED
    }

    /**
     * What the page shows beside the order itself.
     *
     * @param effect of an order that can still be submitted
     */
    public record Context(
            Part<Optional<Client>> client,
            List<Discount> held,
            List<Order.Event> history,
            @Nullable Effect effect,
            Part<LaterChanges> changes) {

        public @Nullable String clientName() {
            return client.value().map(Client::name).orElse(null);
        }

        public boolean clientIsMissing() {
            return client.trouble() == null && client.value().isEmpty();
        }

        public Violation described(Violation violation) {
            return violation.saying(Wording.describing(violation.detail(), held));
        }
    }

    private final OrdersApi orders;
    private final ClientsApi clients;
    private final Clock clock;

    OrderResource(@RestClient OrdersApi orders, @RestClient ClientsApi clients, Clock clock) {
        this.orders = orders;
        this.clients = clients;
        this.clock = clock;
    }

    @GET
    public TemplateInstance show(@RestPath String id, @RestQuery boolean submitFailed) {
        Order order = orders.get(id).value();
        return Templates.order(order, contextOf(order), submitFailed ? Mishap.SUBMIT_FAILED : Mishap.NONE);
    }

    /** The page of a waiting order asks this until there is something to show. */
    @GET
    @Path("verdict")
    public Response verdict(@RestPath String id) {
        Order order = orders.get(id).value();
        return order.awaitsVerdict() ? Answers.nothingNew() : live(order, Mishap.NONE);
    }

    @POST
    @Path("submit")
    public Response submit(@RestPath String id, @RestForm @DefaultValue("") String etag) {
        return unlessChanged(id, () -> {
            orders.submit(id, etag);
            return live(orders.get(id).value(), Mishap.NONE);
        });
    }

    @POST
    @Path("withdraw")
    public Response withdraw(
            @RestPath String id, @RestForm @DefaultValue("") String etag, @RestForm @Nullable String reason) {
        return unlessChanged(id, () -> {
            orders.withdraw(id, etag, new OrdersApi.Reason(reason));
            return live(orders.get(id).value(), Mishap.NONE);
        });
    }

    /** The reversal is a draft, to be looked at before it is submitted. */
    @POST
    @Path("reverse")
    public Response reverse(@RestPath String id, @RestForm @DefaultValue("") String etag) {
        return unlessChanged(
                id,
                () -> Answers.goTo(
                        Address.of("/orders").then(orders.reverse(id, etag).id())));
    }

    @POST
    @Path("discard")
    public Response discard(@RestPath String id, @RestForm @DefaultValue("") String etag) {
        return unlessChanged(id, () -> {
            orders.discard(id, etag);
            return Answers.goTo(Address.of("/"));
        });
    }

    private Response unlessChanged(String id, Supplier<Response> move) {
        try {
            return move.get();
        } catch (ApiException e) {
            if (!e.problem().isOutOfDate()) {
                throw e;
            }
            return live(orders.get(id).value(), Mishap.CHANGED);
        }
    }

    private Response live(Order order, Mishap mishap) {
        return Answers.html(Templates.standing(order, contextOf(order), mishap));
    }

    private Context contextOf(Order order) {
        Part<Optional<Client>> client = Part.load(() -> clients.find(order.clientId()), Optional.empty());
        Part<List<Discount>> held =
                client.value().isEmpty() ? new Part<>(List.of(), client.trouble()) : Part.list(() -> heldFor(order));
        boolean known = held.trouble() == null;
        Effect effect = known && order.allows("submit")
                ? Effect.of(OrderForm.rowsOf(order.items(), ""), held.value(), LocalDate.now(clock))
                        .orElse(null)
                : null;
        LaterChanges changes = known && order.state().equals("VALIDATED")
                ? LaterChanges.of(order.items(), held.value())
                : LaterChanges.NONE;
        return new Context(
                client, held.value(), orders.history(order.id()), effect, new Part<>(changes, held.trouble()));
    }

    /** Of a client with more discounts than a page holds, the order's own are read as well. */
    private List<Discount> heldFor(Order order) {
        Page<Discount> first = clients.discountsOf(order.clientId());
        if (first.next() == null) {
            return first.items();
        }
        Query own = Query.of("clientId", order.clientId()).with("orderId", order.id());
        return Stream.concat(first.items().stream(), clients.discounts(own, null, Page.LARGEST).items().stream())
                .distinct()
                .toList();
    }
}
