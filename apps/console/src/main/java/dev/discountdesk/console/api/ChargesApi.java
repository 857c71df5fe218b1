package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The recorded lines, their totals, and the credits. */
@RegisterRestClient(configKey = "billing-service")
@Calls("billing service")
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface ChargesApi {

    /** It has the keys that were asked for. The others are absent. */
    record LineTotal(
            @Nullable String month,
            @Nullable String cycleId,
            @Nullable String group,
            @Nullable String service,
            @JsonUnwrapped Sums sums) {}

    /** What the discounts of one type took off, or one of them. */
    record DiscountTotal(String type, @Nullable String discountId, String currency, String discount) {}

    /** Of credits that last until used, what is owed. Of the others, what has lapsed. */
    record CreditTotal(String per, String currency, int credits, String unused) {}

    /** They are partial if there are more credits than the API adds up. */
    record CreditTotals(List<CreditTotal> items, boolean partial) {}

    record Cancelling(@Nullable String reason) {}

    @GET
    @Path("charges")
    Page<ChargeLine> listLines(@RestQuery Map<String, String> query);

    @GET
    @Path("charges/totals")
    Page<LineTotal> listLineTotals(@RestQuery Map<String, String> query);

    @GET
    @Path("charges/totals")
    Page<DiscountTotal> listDiscountTotals(@RestQuery Map<String, String> query);

    @GET
    @Path("credits")
    Page<Credit> listCredits(@RestQuery Map<String, String> query);

    @GET
    @Path("credits/totals")
    CreditTotals creditTotals();

    @POST
    @Path("credits/{discountId}/cancel")
    void cancelCredit(@RestPath String discountId, Cancelling cancelling);

    /** In the order recorded. */
    default Page<ChargeLine> lines(Query filter, @Nullable String after, int limit) {
        return listLines(filter.page(after, limit));
    }

    /** One for each currency. */
    default List<Sums> sums(Query filter) {
        return listLineTotals(filter.page(null, Page.LARGEST)).items().stream()
                .map(LineTotal::sums)
                .toList();
    }

    /** For keys with few values, such as the months of a year. */
    default List<LineTotal> allTotals(Query filter, String by) {
        return Page.readAll(after -> listLineTotals(filter.with("by", by).page(after, Page.LARGEST)));
    }

    default Page<LineTotal> firstTotals(Query filter, String by) {
        return listLineTotals(filter.with("by", by).page(null, Page.LARGEST));
    }

    default List<DiscountTotal> byType(Query filter) {
        return Page.readAll(
                after -> listDiscountTotals(filter.with("by", "type").page(after, Page.LARGEST)));
    }

    default Page<DiscountTotal> byDiscountOf(String clientId) {
        return listDiscountTotals(
                Query.of("clientId", clientId).with("by", "type,discountId").page(null, Page.LARGEST));
    }

    default Page<Credit> credits(Query filter, @Nullable String after, int limit) {
        return listCredits(filter.page(after, limit));
    }
}
