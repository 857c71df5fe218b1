package dev.discountdesk.console.home;

import dev.discountdesk.console.api.Address;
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
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** The work to do. */
@Path("/")
@Produces(Answers.HTML)
@Blocking
public class HomeResource {

    private static final int SHOWN = 6;
    private static final int DAYS_AHEAD = 30;

    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance home(
                Work work, Part<Page<Discount>> ending, Address allEnding, ClientNames names);
    }

    /** The latest orders that wait for somebody. */
    public record Work(
            List<Order> approvals,
            List<Order> drafts,
            List<Order> refusals,
            @Nullable String trouble) {

        Stream<Order> orders() {
            return Stream.of(approvals, drafts, refusals).flatMap(List::stream);
        }
    }

    private final ClientsApi clients;
    private final OrdersApi orders;
    private final Clock clock;

    HomeResource(@RestClient ClientsApi clients, @RestClient OrdersApi orders, Clock clock) {
        this.clients = clients;
        this.orders = orders;
        this.clock = clock;
    }

    @GET
    public Response home(UriInfo request) {
        String search = request.getRequestUri().getRawQuery();
        if (search != null) {
            // Bookmarks of searches have this address.
            return Response.status(Response.Status.SEE_OTHER)
                    .header("Location", "/search?" + search)
                    .build();
        }
        LocalDate today = LocalDate.now(clock);
        Query endingSoon = Query.of("endsFrom", today).with("endsTo", today.plusDays(DAYS_AHEAD));
        Part<Page<Discount>> ending = Part.page(() -> clients.discounts(endingSoon, null, SHOWN));
        Work work = work();
        Stream<String> shown = Stream.concat(
                work.orders().map(Order::clientId),
                ending.value().items().stream().map(Discount::clientId));
        ClientNames names = ClientNames.load(clients, ending.trouble() == null ? shown : Stream.empty());
        return Answers.html(Templates.home(work, ending, new Address("/discounts", endingSoon), names));
    }

    private Work work() {
        Work none = new Work(List.of(), List.of(), List.of(), null);
        Part<Work> work = Part.load(
                () -> new Work(
                        latest(Query.of("awaitingApproval", true), "AWAITS_APPROVAL"),
                        latest(Query.of("state", "DRAFT"), "DRAFT"),
                        latest(Query.of("state", "INVALID"), "INVALID"),
                        null),
                none);
        return work.trouble() == null ? work.value() : new Work(List.of(), List.of(), List.of(), work.trouble());
    }

    /** A state holds orders of several standings, so more are read than are shown. */
    private List<Order> latest(Query filter, String standing) {
        return orders.latest(filter.with("withdrawn", false), null, 5 * SHOWN).items().stream()
                .filter(order -> order.standing().equals(standing))
                .limit(SHOWN)
                .toList();
    }
}
