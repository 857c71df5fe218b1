package dev.discountdesk.console.cycles;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.BillCyclesApi;
import dev.discountdesk.console.api.BillingFilesApi;
import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Notice;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Pricing;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Sums;
import dev.discountdesk.console.imports.Reading;
import dev.discountdesk.console.imports.Uploads;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.ClientNames;
import dev.discountdesk.console.web.Fields;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** One cycle: its statement, what was recorded in it, and what its discounts take off a file of charges. */
@Path("/bill-cycles")
@Produces(Answers.HTML)
@Blocking
public class StatementResource {

    private static final int PAGE_SIZE = 50;

    @CheckedTemplate(basePath = "cycles")
    static class Templates {
        static native TemplateInstance statement(
                BillCycle cycle, List<Sums> recorded, Page<Discount> lines, ClientNames names);

        static native TemplateInstance cost(String id, List<Cost> costs, List<Notice> notices, Reading reading);
    }

    private final BillCyclesApi billing;
    private final BillingFilesApi files;
    private final ChargesApi charges;
    private final ClientsApi clients;
    private final ObjectMapper json;

    StatementResource(
            @RestClient BillCyclesApi billing,
            @RestClient BillingFilesApi files,
            @RestClient ChargesApi charges,
            @RestClient ClientsApi clients,
            ObjectMapper json) {
        this.billing = billing;
        this.files = files;
        this.charges = charges;
        this.clients = clients;
        this.json = json;
    }

    @GET
    @Path("{id}")
    public TemplateInstance show(@RestPath String id, @RestQuery @Nullable String after) {
        BillCycle cycle = billing.get(id);
        Page<Discount> lines = billing.statement(id, after, PAGE_SIZE);
        return Templates.statement(
                cycle,
                charges.sums(Query.of("cycleId", id)),
                lines,
                ClientNames.load(clients, lines.items().stream().map(Discount::clientId)));
    }

    @GET
    @Path("{id}/statement.{extension}")
    public Response statement(@RestPath String id, @RestPath String extension, RoutingContext exchange) {
        return Answers.download(fileName("statement", id), extension, type -> files.statement(id, type), exchange);
    }

    @POST
    @Path("{id}/cost")
    public Response cost(@RestPath String id, @RestForm @Nullable FileUpload file) {
        Reading reading = Reading.read(Fields.posted(), Reading.CHARGE_COLUMNS);
        return Uploads.orItsFaults(reading, () -> {
            try (InputStream priced =
                    files.price(id, Uploads.chosen(file), reading.query(), MediaType.APPLICATION_JSON)) {
                Pricing.Totals answer = json.readValue(priced, Pricing.Totals.class);
                return Answers.html(Templates.cost(
                        id, Cost.of(answer.totals()), answer.remarks(), reading.doubting(answer.remarks())));
            } catch (IOException brokenOff) {
                throw new ApiException(Problem.unavailable("billing service"));
            }
        });
    }

    /** Pricing stores nothing, so the browser sends the charges once more for this. */
    @POST
    @Path("{id}/priced.{extension}")
    public Response pricedLines(
            @RestPath String id,
            @RestPath String extension,
            @RestForm @Nullable FileUpload file,
            RoutingContext exchange) {
        Query reading = Reading.read(Fields.posted(), Reading.CHARGE_COLUMNS).query();
        return Answers.download(
                fileName("priced", id),
                extension,
                type -> files.price(id, Uploads.chosen(file), reading, type),
                exchange);
    }

    private String fileName(String kind, String id) {
        BillCycle cycle = billing.get(id);
        String group = cycle.group().equals(BillCycle.DEFAULT_GROUP) ? "" : "-" + cycle.group();
        return kind + "-" + cycle.from() + "-to-" + cycle.to() + group;
    }
}
