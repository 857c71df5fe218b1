package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.rest.client.reactive.ClientQueryParam;
import jakarta.ws.rs.Consumes;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Orders as files. A REST client of its own gives them a longer timeout. */
@RegisterRestClient(configKey = "order-files")
@Calls("order service")
@Path("/api/v1/discount-orders")
@Produces(MediaType.APPLICATION_JSON)
public interface OrderFilesApi {

    record Row(
            int row,
            String client,
            @Nullable String action,
            String service,
            String type,
            @JsonUnwrapped Terms terms,
            LocalDate from,
            @Nullable LocalDate to,
            @Nullable String toService,
            @Nullable LocalDate resumeOn,
            @Nullable String reference)
            implements Change, Valued, Dated {}

    /** What a file would do. {@code openEnded} counts its discounts that would never end. */
    record Preview(
            int orders,
            int validated,
            int invalid,
            int skipped,
            int openEnded,
            List<Violation> violations,
            int violationCount,
            List<Notice> notices,
            List<Row> sample) {

        public boolean someAwaitApproval() {
            return violations.stream().anyMatch(Violation::asksForApproval);
        }
    }

    @POST
    @Path("import")
    Preview uploadForPreview(
            @RestQuery Map<String, String> query,
            @RestHeader("Content-Type") String mediaType,
            @RestHeader("Content-Length") long length,
            InputStream file);

    @POST
    @Path("import")
    OrderImport upload(
            @RestQuery Map<String, String> query,
            @RestHeader("Idempotency-Key") String key,
            @RestHeader("Content-Type") String mediaType,
            @RestHeader("Content-Length") long length,
            InputStream file);

    @GET
    @Path("imports/{id}/result")
    InputStream result(@RestPath String id, @RestHeader("Accept") String mediaType);

    @GET
    @Path("imports/{id}/reversal")
    @ClientQueryParam(name = "from", value = "unbilled")
    InputStream reversal(@RestPath String id, @RestHeader("Accept") String mediaType);

    /**
     * What reversing an import does.
     *
     * @param importId the import that holds the reversals, once there is one
     * @param kept how many orders have billed days, which stay
     */
    record Reversal(int withdrawn, int reversals, @Nullable String importId, int kept, List<Kept> keptOrders) {}

    record Kept(String orderId, String clientId, LocalDate until) {}

    @POST
    @Path("imports/{id}/reverse")
    @Consumes(MediaType.APPLICATION_JSON)
    @ClientQueryParam(name = "from", value = "unbilled")
    Reversal reverse(
            @RestPath String id,
            @RestQuery Map<String, String> query,
            @RestHeader("Idempotency-Key") @Nullable String key,
            OrdersApi.Reason reason);

    @POST
    @Path("imports/{id}/withdraw")
    @Consumes(MediaType.APPLICATION_JSON)
    void withdrawAll(@RestPath String id, OrdersApi.Reason reason);

    record Approved(int approved, int skipped) {}

    @POST
    @Path("imports/{id}/approve")
    Approved approveAll(@RestPath String id, @RestQuery int expected);

    default Preview preview(Upload file, Query reading) {
        return file.sendTo((type, length, body) ->
                uploadForPreview(reading.with("preview", true).parameters(), type, length, body));
    }

    default OrderImport start(Upload file, Query reading, String idempotencyKey) {
        return file.sendTo((type, length, body) -> upload(reading.parameters(), idempotencyKey, type, length, body));
    }
}
