package dev.discountdesk.console.imports;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.OrderFilesApi;
import dev.discountdesk.console.api.OrderImport;
import dev.discountdesk.console.api.OrderImportsApi;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.ClientNames;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Takes an import back: undoes the unbilled days of its validated orders, and withdraws the others. */
@Path("/imports")
@Produces(Answers.HTML)
@Blocking
public class ReversalResource {

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance reversal(
                OrderImport shown, OrderFilesApi.Reversal reversal, ClientNames names, boolean done);
    }

    private final OrderFilesApi files;
    private final OrderImportsApi imports;
    private final ClientsApi clients;

    ReversalResource(
            @RestClient OrderFilesApi files, @RestClient OrderImportsApi imports, @RestClient ClientsApi clients) {
        this.files = files;
        this.imports = imports;
        this.clients = clients;
    }

    @GET
    @Path("{id}/reversal.{extension}")
    public Response file(@RestPath String id, @RestPath String extension, RoutingContext exchange) {
        return Answers.download("reversal-" + id, extension, type -> files.reversal(id, type), exchange);
    }

    @POST
    @Path("{id}/reversal/preview")
    public TemplateInstance preview(@RestPath String id, @RestForm @Nullable String reason) {
        OrderImport shown = imports.get(id);
        Query preview = Query.of("preview", true).with("expected", shown.validated());
        return outcome(shown, files.reverse(id, preview.parameters(), null, new OrdersApi.Reason(reason)), false);
    }

    /** {@code validated} and {@code open} are the counts that the preview went by. */
    @POST
    @Path("{id}/reversal")
    public TemplateInstance start(
            @RestPath String id,
            @RestForm @DefaultValue("") String key,
            @RestForm int validated,
            @RestForm int open,
            @RestForm @Nullable String reason) {
        OrderImport now = imports.get(id);
        // Fewer may be open after an attempt whose answer was lost, and repeating that is safe.
        if (now.open() > open) {
            throw changed();
        }
        Query expected = Query.of("expected", validated);
        return outcome(now, files.reverse(id, expected.parameters(), key, new OrdersApi.Reason(reason)), true);
    }

    @POST
    @Path("{id}/withdraw")
    public Response withdraw(@RestPath String id, @RestForm int open, @RestForm @Nullable String reason) {
        if (imports.get(id).open() != open) {
            throw changed();
        }
        files.withdrawAll(id, new OrdersApi.Reason(reason));
        return Answers.goTo(Address.of("/imports").then(id));
    }

    private TemplateInstance outcome(OrderImport shown, OrderFilesApi.Reversal reversal, boolean done) {
        ClientNames names =
                ClientNames.load(clients, reversal.keptOrders().stream().map(OrderFilesApi.Kept::clientId));
        return Templates.reversal(shown, reversal, names, done);
    }

    private static ApiException changed() {
        return new ApiException(Problem.of(412, "It has changed", "The import's orders are not as they were shown."));
    }
}
