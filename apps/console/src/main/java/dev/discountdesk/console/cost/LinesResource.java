package dev.discountdesk.console.cost;

import dev.discountdesk.console.api.BillingFilesApi;
import dev.discountdesk.console.api.ChargeLine;
import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Sums;
import dev.discountdesk.console.web.Answers;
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

/** The lines behind a figure, under the sums that give that figure again. */
@Path("/lines")
@Produces(Answers.HTML)
@Blocking
public class LinesResource {

    private static final int PAGE_SIZE = 50;
    private static final List<String> PARAMETERS = List.of(
            "clientId", "service", "type", "group", "currency", "reference", "from", "to", "cycleId", "discountId");

    @CheckedTemplate(basePath = "cost")
    static class Templates {
        static native TemplateInstance lines(
                ListFilter filter, List<Sums> totals, List<ChargesApi.DiscountTotal> shares, Page<ChargeLine> lines);
    }

    private final ChargesApi charges;
    private final BillingFilesApi files;

    LinesResource(@RestClient ChargesApi charges, @RestClient BillingFilesApi files) {
        this.charges = charges;
        this.files = files;
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String after, UriInfo request) {
        ListFilter filter = ListFilter.of("/lines", PARAMETERS, request);
        Query query = filter.query();
        // The sums are of whole lines, in which other discounts may have a share too.
        boolean ofSomeDiscounts =
                !filter.value("type").isEmpty() || !filter.value("discountId").isEmpty();
        return Templates.lines(
                filter,
                charges.sums(query),
                ofSomeDiscounts ? charges.byType(query) : List.of(),
                charges.lines(query, after, PAGE_SIZE));
    }

    @GET
    @Path("all.{extension}")
    public Response file(@RestPath String extension, UriInfo request, RoutingContext exchange) {
        Query query = ListFilter.of("/lines", PARAMETERS, request).query();
        return Answers.download("lines", extension, type -> files.lines(query.parameters(), type), exchange);
    }
}
