package dev.discountdesk.console.imports;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ClientFilesApi;
import dev.discountdesk.console.api.OrderFilesApi;
import dev.discountdesk.console.api.OrderImport;
import dev.discountdesk.console.api.OrderImportsApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Part;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Uploads of clients and of orders. Neither can be imported before its preview has been shown. */
@Path("/imports")
@Produces(Answers.HTML)
@Blocking
public class ImportsResource {

    private static final int PAGE_SIZE = 10;

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance imports(String key, Part<Page<OrderImport>> past);

        static native TemplateInstance clientsPreviewed(ClientFilesApi.Imported preview, Reading reading);

        static native TemplateInstance clientsImported(ClientFilesApi.Imported imported);
    }

    private final ClientFilesApi clients;
    private final OrderFilesApi orders;
    private final OrderImportsApi past;

    ImportsResource(
            @RestClient ClientFilesApi clients, @RestClient OrderFilesApi orders, @RestClient OrderImportsApi past) {
        this.clients = clients;
        this.orders = orders;
        this.past = past;
    }

    @GET
    public TemplateInstance forms(@RestQuery @Nullable String after) {
        return Templates.imports(UUID.randomUUID().toString(), Part.page(() -> past.list(after, PAGE_SIZE)));
    }

    @POST
    @Path("clients/preview")
    public Response previewClients(@RestForm @Nullable FileUpload file) {
        Reading reading = Reading.read(Fields.posted(), Reading.CLIENT_COLUMNS);
        return Uploads.orItsFaults(reading, () -> {
            ClientFilesApi.Imported preview =
                    clients.importFile(Uploads.chosen(file), reading.query().with("preview", true));
            return Answers.html(Templates.clientsPreviewed(preview, reading.doubting(preview.notices())));
        });
    }

    @POST
    @Path("clients")
    public Response importClients(@RestForm @Nullable FileUpload file) {
        Reading reading = Reading.read(Fields.posted(), Reading.CLIENT_COLUMNS);
        return Uploads.orItsFaults(
                reading,
                () -> Answers.html(
                        Templates.clientsImported(clients.importFile(Uploads.chosen(file), reading.query()))));
    }

    @POST
    @Path("orders/preview")
    public Response previewOrders(@RestForm @Nullable FileUpload file) {
        Reading reading = Reading.read(Fields.posted(), Reading.ORDER_COLUMNS);
        return Uploads.orItsFaults(
                reading,
                () -> Uploads.previewed(
                        orders.preview(Uploads.chosen(file), reading.query()),
                        reading,
                        Address.of("/imports/orders"),
                        Uploads.RowNames.NUMBERS));
    }

    @POST
    @Path("orders")
    public Response importOrders(@RestForm @Nullable FileUpload file, @RestForm @DefaultValue("") String key) {
        Reading reading = Reading.read(Fields.posted(), Reading.ORDER_COLUMNS);
        return Uploads.orItsFaults(
                reading, () -> Uploads.started(orders.start(Uploads.chosen(file), reading.query(), key)));
    }
}
