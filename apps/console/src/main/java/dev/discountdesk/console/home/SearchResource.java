package dev.discountdesk.console.home;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientFilesApi;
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
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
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
            @RestQuery @Nullable String clientsAfter, @RestQuery @Nullable String ordersAfter, UriInfo request) {
        Search search = Search.of(request);
        Part<Page<Order>> latest = Part.page(() -> orders.latest(search.orders(), ordersAfter, PAGE_SIZE));
        List<Order> referenced = latest.trouble() == null ? withReference(search.value("q")) : List.of();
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
    public Response clientsFile(@RestPath String extension, UriInfo request, RoutingContext exchange) {
        Query filter = Search.of(request).clients();
        return Answers.download("clients", extension, type -> files.clients(filter.parameters(), type), exchange);
    }

    private List<Order> withReference(String text) {
        return text.isEmpty()
                ? List.of()
                : Part.page(() -> orders.latest(Query.of("referenceIgnoringCase", text), null, PAGE_SIZE))
                        .value()
                        .items();
    }
}
