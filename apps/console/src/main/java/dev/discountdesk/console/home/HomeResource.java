package dev.discountdesk.console.home;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderCountsApi;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Sums;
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
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** The work to do, and what discounts cost last month. */
@Path("/")
@Produces(Answers.HTML)
@Blocking
public class HomeResource {

    private static final int SHOWN = 6;
    private static final int DAYS_AHEAD = 30;

    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance home(
                Part<Work> work,
                Part<Page<Discount>> ending,
                Address allEnding,
                Part<List<Sums>> billed,
                LastMonth month,
                ClientNames names);
    }

    /** The latest orders of one kind, and how many there are in all. */
    public record Pile(List<Order> latest, int count) {

        static final Pile EMPTY = new Pile(List.of(), 0);
    }

    public record Work(Pile approvals, Pile refusals, Pile drafts) {

        Stream<Order> orders() {
            return Stream.of(approvals, refusals, drafts).flatMap(pile -> pile.latest().stream());
        }
    }

    public record LastMonth(YearMonth month) {

        public String name() {
            return DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US).format(month);
        }

        public Address cost(String currency) {
            return Address.of("/cost").with("from", month).with("to", month).with("currency", currency);
        }

        Query lines() {
            return Query.of("from", month.atDay(1)).with("to", month.atEndOfMonth());
        }
    }

    private final ClientsApi clients;
    private final OrdersApi orders;
    private final OrderCountsApi counts;
    private final ChargesApi charges;
    private final Clock clock;

    HomeResource(
            @RestClient ClientsApi clients,
            @RestClient OrdersApi orders,
            @RestClient OrderCountsApi counts,
            @RestClient ChargesApi charges,
            Clock clock) {
        this.clients = clients;
        this.orders = orders;
        this.counts = counts;
        this.charges = charges;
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
        Part<Page<Discount>> ending = Part.page(() -> clients.discounts(endingSoon.with("sort", "to"), null, SHOWN));
        Part<Work> work = Part.load(
                () -> new Work(pile(ToDo.APPROVAL), pile(ToDo.REFUSED), pile(ToDo.DRAFT)),
                new Work(Pile.EMPTY, Pile.EMPTY, Pile.EMPTY));
        LastMonth month = new LastMonth(YearMonth.from(today).minusMonths(1));
        Stream<String> shown = Stream.concat(
                work.value().orders().map(Order::clientId),
                ending.value().items().stream().map(Discount::clientId));
        return Answers.html(Templates.home(
                work,
                ending,
                new Address("/discounts", endingSoon),
                Part.list(() -> charges.sums(month.lines())),
                month,
                ClientNames.load(clients, ending.trouble() == null ? shown : Stream.empty())));
    }

    private Pile pile(ToDo kind) {
        Page<Order> latest = orders.latest(kind.filter(), null, SHOWN);
        return new Pile(
                latest.items(),
                latest.next() == null
                        ? latest.items().size()
                        : counts.of(kind.filter().parameters()).count());
    }
}
