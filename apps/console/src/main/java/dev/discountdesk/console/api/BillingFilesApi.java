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
import org.jboss.resteasy.reactive.RestResponse;

/** Statements, charges and credits as files. A REST client of its own gives them a longer timeout. */
@RegisterRestClient(configKey = "billing-files")
@Calls("billing service")
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public interface BillingFilesApi {

    @GET
    @Path("bill-cycles/{id}/discounts")
    InputStream statement(@RestPath String id, @RestHeader("Accept") String mediaType);

    @GET
    @Path("charges")
    InputStream lines(@RestQuery Map<String, String> query, @RestHeader("Accept") String mediaType);

    @GET
    @Path("charges/totals")
    InputStream totals(@RestQuery Map<String, String> query, @RestHeader("Accept") String mediaType);

    @GET
    @Path("credits")
    InputStream credits(@RestQuery Map<String, String> query, @RestHeader("Accept") String mediaType);

    @POST
    @Path("bill-cycles/{id}/pricing")
    InputStream uploadToPrice(
            @RestPath String id,
            @RestQuery Map<String, String> query,
            @RestHeader("Accept") String wanted,
            @RestHeader("Content-Type") String mediaType,
            @RestHeader("Content-Length") long length,
            InputStream file);

    @POST
    @Path("charges")
    RestResponse<InputStream> uploadToRecord(
            @RestQuery Map<String, String> query,
            @RestHeader("Accept") String wanted,
            @RestHeader("Content-Type") String mediaType,
            @RestHeader("Content-Length") long length,
            InputStream file);

    default InputStream price(String id, Upload charges, Query reading, String wanted) {
        return charges.sendTo(
                (type, length, body) -> uploadToPrice(id, reading.parameters(), wanted, type, length, body));
    }

    default RestResponse<InputStream> record(Upload charges, Query query, String wanted) {
        return charges.sendTo((type, length, body) -> uploadToRecord(query.parameters(), wanted, type, length, body));
    }
}
