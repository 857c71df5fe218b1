package dev.discountdesk.client.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.client.application.FenceRows;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.CycleSummary;
import dev.discountdesk.contracts.internal.Fence;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/** What billing-service asks of the fence. */
@Path("/internal/fence")
@RolesAllowed(Roles.BILLING_SERVICE)
public class FenceResource {
    private final FenceRows fence;

    FenceResource(FenceRows fence) {
        this.fence = fence;
    }

    @PUT
    public Uni<Fence> raiseCounter(Fence wanted) {
        return fence.raiseCounter(wanted);
    }

    @POST
    @Path("cycles")
    public Uni<FenceRow> put(FenceRow row) {
        return fence.put(row);
    }

    @GET
    @Path("cycles")
    public Uni<List<FenceRow>> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        UUID first = requireNonNullElse(parameters.query("from", Parameters::uuid), new UUID(0, 0));
        int limit = requireNonNullElse(
                parameters.query("limit", text -> PageRequest.parseLimit(text, PageRequest.MAX_LIMIT)),
                PageRequest.USUAL_LIMIT);
        parameters.check();
        return fence.from(first, limit);
    }

    @POST
    @Path("comparisons")
    public Uni<CycleSummary> compare(CycleSummary billing) {
        return fence.compare(billing);
    }
}
