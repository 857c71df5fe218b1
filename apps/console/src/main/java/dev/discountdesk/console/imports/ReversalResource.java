package dev.discountdesk.console.imports;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.FileFormat;
import dev.discountdesk.console.api.OrderFilesApi;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Upload;
import dev.discountdesk.console.web.Answers;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;

/** Undoes an import with another one, which the API writes and the console previews like any file. */
@Path("/imports")
@Produces(Answers.HTML)
@Blocking
public class ReversalResource {

    private static final Query READING = Query.of("decimalMark", "POINT");

    private final OrderFilesApi files;

    ReversalResource(@RestClient OrderFilesApi files) {
        this.files = files;
    }

    @GET
    @Path("{id}/reversal.{extension}")
    public Response file(@RestPath String id, @RestPath String extension, RoutingContext exchange) {
        return Answers.download("reversal-" + id, extension, type -> files.reversal(id, type), exchange);
    }

    @POST
    @Path("{id}/reversal/preview")
    public Response preview(@RestPath String id) {
        Address importAt = Address.of("/imports").then(id).then("reversal");
        return sent(
                id,
                file -> Uploads.previewed(
                        files.preview(file, READING), Reading.PLAIN, importAt, Uploads.RowNames.NUMBERS));
    }

    @POST
    @Path("{id}/reversal")
    public Response start(@RestPath String id, @RestForm @DefaultValue("") String key) {
        return sent(id, file -> Uploads.started(files.start(file, READING, key)));
    }

    private Response sent(String id, Function<Upload, Response> sending) {
        return Uploads.orItsFaults(
                Reading.PLAIN, () -> Upload.ofCsv(files.reversal(id, FileFormat.CSV.mediaType()), sending));
    }
}
