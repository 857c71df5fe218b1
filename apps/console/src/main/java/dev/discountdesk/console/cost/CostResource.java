package dev.discountdesk.console.cost;

import dev.discountdesk.console.api.BillingFilesApi;
import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Sums;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Part;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What discounts have cost, in one currency at a time, and what the credits may still cost. */
@Path("/cost")
@Produces(Answers.HTML)
@Blocking
public class CostResource {

    @CheckedTemplate(basePath = "cost")
    static class Templates {
        static native TemplateInstance cost(
                CostFilter filter,
                List<String> currencies,
                @Nullable Report report,
                Part<ChargesApi.CreditTotals> credits);
    }

    public record Report(Sums total, Breakdown months, Breakdown types, Breakdown services, Breakdown groups) {}

    private final ChargesApi charges;
    private final BillingFilesApi files;
    private final Clock clock;

    CostResource(@RestClient ChargesApi charges, @RestClient BillingFilesApi files, Clock clock) {
        this.charges = charges;
        this.files = files;
        this.clock = clock;
    }

    @GET
    public TemplateInstance show(UriInfo request) {
        CostFilter asked = filterOf(request);
        List<ChargesApi.LineTotal> months = charges.allTotals(asked.in("").query(), "month");
        Map<String, Sums> byCurrency = months.stream()
                .map(ChargesApi.LineTotal::sums)
                .collect(Collectors.toMap(Sums::currency, sums -> sums, Sums::plus, TreeMap::new));
        CostFilter filter = asked.currency().isEmpty() ? asked.in(withMostLines(byCurrency)) : asked;
        Sums total = byCurrency.get(filter.currency());
        return Templates.cost(
                filter,
                Stream.concat(byCurrency.keySet().stream(), Stream.of(filter.currency()))
                        .filter(currency -> !currency.isEmpty())
                        .distinct()
                        .toList(),
                total == null ? null : report(filter, total, months),
                Part.load(charges::creditTotals, new ChargesApi.CreditTotals(List.of(), false)));
    }

    @GET
    @Path("totals.{extension}")
    public Response file(
            @RestPath String extension,
            @RestQuery @DefaultValue("month") String by,
            UriInfo request,
            RoutingContext exchange) {
        Query query = filterOf(request).query().with("by", by);
        return Answers.download("cost-by-" + by, extension, type -> files.totals(query.parameters(), type), exchange);
    }

    private Report report(CostFilter filter, Sums total, List<ChargesApi.LineTotal> months) {
        Query query = filter.query();
        return new Report(
                total,
                Breakdown.byMonth(filter, months),
                Breakdown.byType(filter, charges.byType(query)),
                Breakdown.by("service", ChargesApi.LineTotal::service, filter, charges.firstTotals(query, "service")),
                Breakdown.by("group", ChargesApi.LineTotal::group, filter, charges.firstTotals(query, "group")));
    }

    private static String withMostLines(Map<String, Sums> byCurrency) {
        return byCurrency.values().stream()
                .max(Comparator.comparing(Sums::lines))
                .map(Sums::currency)
                .orElse("");
    }

    private CostFilter filterOf(UriInfo request) {
        Map<String, String> parameters = request.getQueryParameters().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, parameter -> parameter.getValue().get(0)));
        return CostFilter.read(new Fields(parameters), YearMonth.now(clock));
    }
}
