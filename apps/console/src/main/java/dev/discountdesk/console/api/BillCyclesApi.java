package dev.discountdesk.console.api;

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

@RegisterRestClient(configKey = "billing-service")
@Calls("billing service")
@Path("/api/v1/bill-cycles")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface BillCyclesApi {

    record NewCycle(
            @Nullable String group,
            @Nullable String from,
            @Nullable String to) {}

    record Voiding(@Nullable String reason) {}

    @GET
    Page<BillCycle> list(@RestQuery Map<String, String> query);

    @GET
    @Path("{id}")
    BillCycle get(@RestPath String id);

    /** The first cycle that follows the group's recorded ones, and begins after that day if one is given. */
    @GET
    @Path("next")
    CycleDays next(@RestQuery String group, @RestQuery @Nullable String after);

    @POST
    void record(NewCycle cycle);

    @POST
    @Path("{id}/void")
    void voidCycle(@RestPath String id, Voiding voiding);

    @GET
    @Path("{id}/discounts")
    Page<Discount> listStatement(@RestPath String id, @RestQuery Map<String, String> query);

    /** Oldest first. */
    default List<BillCycle> ofGroup(String group) {
        return Page.readAll(after -> list(Query.of("group", group).page(after, Page.LARGEST)));
    }

    default Page<Discount> statement(String id, @Nullable String after, int limit) {
        return listStatement(id, Query.NONE.page(after, limit));
    }
}
