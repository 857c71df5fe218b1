package dev.discountdesk.console.approvals;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderImportsApi;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.orders.OrderReviews;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.ClientNames;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The orders that await approval, one of them in full. An approval covers the version that was shown. */
@Path("/approvals")
@Produces(Answers.HTML)
@Blocking
public class ApprovalsResource {

    private static final int PAGE_SIZE = 20;

    @CheckedTemplate(basePath = "approvals")
    static class Templates {
        static native TemplateInstance approvals(
                Place place,
                Page<Order> awaiting,
                int inImport,
                OrderReviews.@Nullable Review review,
                ClientNames names,
                boolean changed);
    }

    /** Where in the list the user is. */
    public record Place(@Nullable String importId, @Nullable String after) {

        public Address showing(String orderId) {
            return from(after).with("order", orderId);
        }

        public Address from(@Nullable String cursor) {
            return Address.of("/approvals").with("importId", importId).with("after", cursor);
        }
    }

    private final OrdersApi orders;
    private final OrderImportsApi imports;
    private final ClientsApi clients;
    private final OrderReviews reviews;

    ApprovalsResource(
            @RestClient OrdersApi orders,
            @RestClient OrderImportsApi imports,
            @RestClient ClientsApi clients,
            OrderReviews reviews) {
        this.orders = orders;
        this.imports = imports;
        this.clients = clients;
        this.reviews = reviews;
    }

    /** It opens on the latest order that somebody else made, since nobody approves their own. */
    @GET
    public TemplateInstance list(
            @RestQuery @Nullable String importId,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String order,
            @RestQuery boolean changed) {
        Page<Order> awaiting = orders.latest(awaiting(importId), after, PAGE_SIZE);
        Optional<Tagged<Order>> shown = Optional.ofNullable(order)
                .or(() -> awaiting.items().stream()
                        .min(Comparator.comparing(Order::callerIsAuthor))
                        .map(Order::id))
                .map(orders::get);
        Stream<Order> named = Stream.concat(awaiting.items().stream(), shown.map(Tagged::value).stream());
        return Templates.approvals(
                new Place(importId, after),
                awaiting,
                importId == null ? 0 : imports.get(importId).awaitingApproval(),
                shown.map(reviews::of).orElse(null),
                ClientNames.load(clients, named.map(Order::clientId)),
                changed);
    }

    /** Every other rule is judged afresh, so the order's page, with the verdict, comes next. */
    @POST
    @Path("{id}/approve")
    public Response approve(@RestPath String id, @RestForm @DefaultValue("") String etag) {
        return answer(id, () -> orders.approve(id, etag), Address.of("/orders").then(id));
    }

    @POST
    @Path("{id}/decline")
    public Response decline(
            @RestPath String id, @RestForm @DefaultValue("") String etag, @RestForm @Nullable String reason) {
        return answer(id, () -> orders.decline(id, etag, new OrdersApi.Reason(reason)), Address.of("/approvals"));
    }

    /** If the order has changed, its new version is shown instead. */
    private static Response answer(String id, Runnable move, Address next) {
        try {
            move.run();
            return Answers.goTo(next);
        } catch (ApiException e) {
            if (!e.problem().isOutOfDate()) {
                throw e;
            }
            return Answers.goTo(new Place(null, null).showing(id).with("changed", true));
        }
    }

    static Query awaiting(@Nullable String importId) {
        return Query.of("awaitingApproval", true).with("importId", importId);
    }
}
