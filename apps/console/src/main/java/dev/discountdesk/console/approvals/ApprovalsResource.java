package dev.discountdesk.console.approvals;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderFilesApi;
import dev.discountdesk.console.api.OrderImportsApi;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.orders.OrderReviews;
import dev.discountdesk.console.security.User;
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
    private static final int DECLINED_AT_ONCE = 200;

    @CheckedTemplate(basePath = "approvals")
    static class Templates {
        static native TemplateInstance approvals(
                Place place, Page<Order> awaiting, OrderReviews.@Nullable Review review, ClientNames names);

        static native TemplateInstance importDecided(String id, String verb, int decided, int left);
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
    private final OrderFilesApi files;
    private final OrderImportsApi imports;
    private final ClientsApi clients;
    private final OrderReviews reviews;
    private final User user;

    ApprovalsResource(
            @RestClient OrdersApi orders,
            @RestClient OrderFilesApi files,
            @RestClient OrderImportsApi imports,
            @RestClient ClientsApi clients,
            OrderReviews reviews,
            User user) {
        this.orders = orders;
        this.files = files;
        this.imports = imports;
        this.clients = clients;
        this.reviews = reviews;
        this.user = user;
    }

    /** It opens on the latest order that somebody else submitted, since nobody approves their own. */
    @GET
    public TemplateInstance list(
            @RestQuery @Nullable String importId,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String order) {
        Page<Order> awaiting = orders.latest(awaiting(importId), after, PAGE_SIZE);
        Optional<Tagged<Order>> shown = Optional.ofNullable(order)
                .or(() -> awaiting.items().stream()
                        .min(Comparator.comparing(user::submitted))
                        .map(Order::id))
                .map(orders::get);
        Stream<Order> named = Stream.concat(awaiting.items().stream(), shown.map(Tagged::value).stream());
        return Templates.approvals(
                new Place(importId, after),
                awaiting,
                shown.map(reviews::of).orElse(null),
                ClientNames.load(clients, named.map(Order::clientId)));
    }

    /** Every other rule is judged afresh, so the order's page, with the verdict, comes next. */
    @POST
    @Path("{id}/approve")
    public Response approve(@RestPath String id, @RestForm @DefaultValue("") String etag) {
        orders.approve(id, etag);
        return Answers.goTo(Address.of("/orders").then(id));
    }

    @POST
    @Path("{id}/decline")
    public Response decline(
            @RestPath String id, @RestForm @DefaultValue("") String etag, @RestForm @Nullable String reason) {
        orders.decline(id, etag, new OrdersApi.Declining(reason));
        return Answers.goTo(Address.of("/approvals"));
    }

    @POST
    @Path("imports/{id}/approve")
    public TemplateInstance approveImport(@RestPath String id) {
        OrderFilesApi.Approved answer = files.approveAll(id);
        return Templates.importDecided(id, "approved", answer.approved(), answer.skipped());
    }

    /** The API declines one order at a time. */
    @POST
    @Path("imports/{id}/decline")
    public TemplateInstance declineImport(@RestPath String id, @RestForm @Nullable String reason) {
        int declined = 0;
        for (Order order : orders.latest(awaiting(id), null, DECLINED_AT_ONCE).items()) {
            try {
                orders.decline(order.id(), null, new OrdersApi.Declining(reason));
                declined++;
            } catch (ApiException e) {
                if (!e.problem().hasCode("SELF_APPROVAL") && !e.problem().hasCode("ORDER_STATE_CONFLICT")) {
                    throw e;
                }
            }
        }
        return Templates.importDecided(id, "declined", declined, imports.get(id).awaitingApproval());
    }

    private static Query awaiting(@Nullable String importId) {
        return Query.of("awaitingApproval", true).with("importId", importId);
    }
}
