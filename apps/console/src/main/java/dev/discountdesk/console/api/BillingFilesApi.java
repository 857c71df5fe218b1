package dev.discountdesk.console.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Statements and charges as files. A REST client of its own gives them a longer timeout. */
@RegisterRestClient(configKey = "billing-files")
@Calls("billing service")
@Path("/api/v1/bill-cycles")
@Produces(MediaType.APPLICATION_JSON)
public interface BillingFilesApi {

    @GET
    @Path("{id}/discounts")
    InputStream statement(@RestPath String id, @RestHeader("Accept") String mediaType);

    @POST
    @Path("{id}/pricing")
    InputStream upload(
            @RestPath String id,
            @RestQuery Map<String, String> query,
            @RestHeader("Accept") String wanted,
            @RestHeader("Content-Type") String mediaType,
            @RestHeader("Content-Length") long length,
            InputStream file);

    default InputStream price(String id, Upload charges, Query reading, String wanted) {
        return charges.sendTo((type, length, body) -> upload(id, reading.parameters(), wanted, type, length, body));
    }
}
