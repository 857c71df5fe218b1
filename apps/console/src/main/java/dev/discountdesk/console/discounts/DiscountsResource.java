package dev.discountdesk.console.discounts;

import dev.discountdesk.console.api.ClientFilesApi;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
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
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Discounts across clients. A page takes three requests: the discounts, their clients and their orders. */
@Path("/discounts")
@Produces(Answers.HTML)
@Blocking
public class DiscountsResource {

    private static final int PAGE_SIZE = 50;

    @CheckedTemplate(basePath = "discounts")
    static class Templates {
        static native TemplateInstance discounts(
                DiscountFilter filter, List<DiscountFilter.View> views, Page<Line> lines, @Nullable String trouble);
    }

    /** The order is absent while its service is unavailable. */
    public record Line(
            Discount discount, String clientName, @Nullable Order order) {}

    private final ClientsApi clients;
    private final ClientFilesApi files;
    private final OrdersApi orders;
    private final Clock clock;

    DiscountsResource(
            @RestClient ClientsApi clients,
            @RestClient ClientFilesApi files,
            @RestClient OrdersApi orders,
            Clock clock) {
        this.clients = clients;
        this.files = files;
        this.orders = orders;
        this.clock = clock;
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String after, UriInfo request) {
        DiscountFilter filter = DiscountFilter.of(request);
        Page<Discount> found = clients.discounts(filter.query(), after, PAGE_SIZE);
        ClientNames names = ClientNames.load(clients, found.items().stream().map(Discount::clientId));
        Part<List<Order>> granting =
                Part.list(() -> orders.withIds(found.items().stream().map(Discount::orderId)));
        Map<String, Order> byId = granting.value().stream().collect(Collectors.toMap(Order::id, order -> order));
        List<Line> lines = found.items().stream()
                .map(discount -> new Line(discount, names.of(discount.clientId()), byId.get(discount.orderId())))
                .toList();
        return Templates.discounts(
                filter, filter.views(LocalDate.now(clock)), new Page<>(lines, found.next()), granting.trouble());
    }

    @GET
    @Path("all.{extension}")
    public Response file(@RestPath String extension, UriInfo request, RoutingContext exchange) {
        Query filter = DiscountFilter.of(request).query();
        return Answers.download("discounts", extension, type -> files.discounts(filter.parameters(), type), exchange);
    }
}
