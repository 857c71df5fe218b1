package dev.discountdesk.console.home;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientFilesApi;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderFilter;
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
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The one search: clients by name, id or email, and orders by reference. */
@Path("/search")
@Produces(Answers.HTML)
@Blocking
public class SearchResource {

    private static final int PAGE_SIZE = 15;

    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance search(
                Search search,
                Part<Page<Client>> clients,
                List<Order> referenced,
                Part<Page<Order>> orders,
                ClientNames names);
    }

    /** What was searched for. The links to further pages of either list keep all of it. */
    public record Search(@Nullable String text, @Nullable String billGroup, OrderFilter filter) {

        public Address moreClients(String cursor) {
            return address().with("clientsAfter", cursor);
        }

        public Address olderOrders(String cursor) {
            return address().with("ordersAfter", cursor);
        }

        public Address clientsFile(String extension) {
            return new Address("/search/clients." + extension, clients());
        }

        Query clients() {
            return Query.of("q", text).with("billGroup", billGroup);
        }

        private Address address() {
            return new Address("/search", filter.query()).with("q", text).with("billGroup", billGroup);
        }
    }

    private final ClientsApi clients;
    private final ClientFilesApi files;
    private final OrdersApi orders;

    SearchResource(@RestClient ClientsApi clients, @RestClient ClientFilesApi files, @RestClient OrdersApi orders) {
        this.clients = clients;
        this.files = files;
        this.orders = orders;
    }

    @GET
    public TemplateInstance search(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String billGroup,
            @RestQuery @Nullable String clientId,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String reference,
            @RestQuery @Nullable String importId,
            @RestQuery @Nullable String clientsAfter,
            @RestQuery @Nullable String ordersAfter) {
        Search search = new Search(q, billGroup, new OrderFilter(clientId, state, reference, importId));
        Part<Page<Order>> latest = Part.page(() -> orders.latest(search.filter().query(), ordersAfter, PAGE_SIZE));
        List<Order> referenced = latest.trouble() == null
                ? Part.list(() -> withReference(blankIfAbsent(q).strip())).value()
                : List.of();
        Part<Page<Client>> found = Part.page(() -> clients.search(search.clients(), clientsAfter, PAGE_SIZE));
        Stream<Order> shown = Stream.concat(referenced.stream(), latest.value().items().stream());
        return Templates.search(
                search,
                found,
                referenced,
                latest,
                ClientNames.load(clients, found.trouble() == null ? shown.map(Order::clientId) : Stream.empty()));
    }

    @GET
    @Path("clients.{extension}")
    public Response clientsFile(
            @RestPath String extension,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String billGroup,
            RoutingContext exchange) {
        Query filter = Query.of("q", q).with("billGroup", billGroup);
        return Answers.download("clients", extension, type -> files.clients(filter.parameters(), type), exchange);
    }

    /** The API matches a reference exactly, and most are written in capitals. */
    private List<Order> withReference(String text) {
        return Stream.of(text, text.toUpperCase(Locale.ROOT))
                .filter(spelling -> !spelling.isEmpty())
                .distinct()
                .flatMap(spelling -> orders.latest(Query.of("reference", spelling), null, PAGE_SIZE).items().stream())
                .toList();
    }
}
