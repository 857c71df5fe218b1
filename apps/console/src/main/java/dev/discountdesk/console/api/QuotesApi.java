package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jspecify.annotations.Nullable;

/** What billing would make of a charge, or would have made of the recorded ones. Neither call stores anything. */
@RegisterRestClient(configKey = "billing-service")
@Calls("billing service")
@Path("/api/v1/charges")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface QuotesApi {

    /** A charge as it was typed, and the items that are taken to be in effect. */
    record Charge(
            String clientId,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<OrderRequest.Item> items,
            String service,
            String amount,
            @Nullable String kind,
            String from,
            String to) {}

    /** It has a line for each bill cycle that the charge's days reach into. */
    record Quote(String currency, String net, List<Line> lines) {}

    record Line(
            LocalDate from,
            LocalDate to,
            LocalDate cycleFrom,
            LocalDate cycleTo,
            String amount,
            String net,
            List<Share> parts)
            implements Dated {}

    record Share(String type, String amount) {}

    record Supposition(String clientId, List<OrderRequest.Item> items) {}

    /** How much more the recorded lines would have got. */
    record Difference(String currency, String difference, List<LineDifference> lines) {}

    record LineDifference(String id, String difference) {}

    @POST
    @Path("quote")
    Quote quote(Charge charge);

    @POST
    @Path("what-if")
    Difference whatIf(Supposition supposition);
}
