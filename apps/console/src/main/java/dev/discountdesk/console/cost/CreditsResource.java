package dev.discountdesk.console.cost;

import dev.discountdesk.console.api.BillingFilesApi;
import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Credit;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.ClientNames;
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
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Credits across clients, and what is left of each. */
@Path("/credits")
@Produces(Answers.HTML)
@Blocking
public class CreditsResource {

    private static final int PAGE_SIZE = 50;
    private static final List<String> PARAMETERS = List.of("clientId", "per", "unused", "lapsed");

    @CheckedTemplate(basePath = "cost")
    static class Templates {
        static native TemplateInstance credits(ListFilter filter, Page<Credit> credits, ClientNames names);
    }

    private final ChargesApi charges;
    private final BillingFilesApi files;
    private final ClientsApi clients;

    CreditsResource(@RestClient ChargesApi charges, @RestClient BillingFilesApi files, @RestClient ClientsApi clients) {
        this.charges = charges;
        this.files = files;
        this.clients = clients;
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String after, UriInfo request) {
        ListFilter filter = ListFilter.of("/credits", PARAMETERS, request);
        Page<Credit> credits = charges.credits(filter.query(), after, PAGE_SIZE);
        return Templates.credits(
                filter,
                credits,
                ClientNames.load(clients, credits.items().stream().map(Credit::clientId)));
    }

    @GET
    @Path("all.{extension}")
    public Response file(@RestPath String extension, UriInfo request, RoutingContext exchange) {
        Query query = ListFilter.of("/credits", PARAMETERS, request).query();
        return Answers.download("credits", extension, type -> files.credits(query.parameters(), type), exchange);
    }
}
