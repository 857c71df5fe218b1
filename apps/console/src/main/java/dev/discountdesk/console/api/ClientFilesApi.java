package dev.discountdesk.console.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Clients and discounts as files. A REST client of its own gives them a longer timeout. */
@RegisterRestClient(configKey = "client-files")
@Calls("client service")
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public interface ClientFilesApi {

    record Row(
            int row,
            String client,
            @Nullable String name,
            @Nullable String currency,
            @Nullable String email,
            @Nullable String service,
            @Nullable String serviceName,
            @Nullable String billGroup,
            @Nullable LocalDate billedFrom) {}

    /** One field of a stored client, or of one of its services, that the file changes. */
    record FieldChange(
            String client,
            String field,
            @Nullable String service,
            @Nullable String before,
            @Nullable String after) {}

    /** Only a preview has a sample, and the first changes to the {@code changed} clients. */
    record Imported(
            int created, int updated, List<Notice> notices, List<Row> sample, int changed, List<FieldChange> changes) {}

    @POST
    @Path("clients/import")
    Imported upload(
            @RestQuery Map<String, String> query,
            @RestHeader("Content-Type") String mediaType,
            @RestHeader("Content-Length") long length,
            InputStream file);

    @GET
    @Path("clients")
    InputStream clients(@RestQuery Map<String, String> query, @RestHeader("Accept") String mediaType);

    @GET
    @Path("discounts")
    InputStream discounts(@RestQuery Map<String, String> query, @RestHeader("Accept") String mediaType);

    default Imported importFile(Upload file, Query reading) {
        return file.sendTo((type, length, body) -> upload(reading.parameters(), type, length, body));
    }
}
