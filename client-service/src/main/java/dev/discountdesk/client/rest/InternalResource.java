package dev.discountdesk.client.rest;

import dev.discountdesk.client.application.DecisionStore;
import dev.discountdesk.client.application.DiscountQueries;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.platform.http.InternalFormat;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** What validation-service asks of this one. */
@Path("/internal")
public class InternalResource {

    private final DiscountQueries queries;
    private final DecisionStore decisions;

    InternalResource(DiscountQueries queries, DecisionStore decisions) {
        this.queries = queries;
        this.decisions = decisions;
    }

    @POST
    @Path("snapshots")
    @RolesAllowed(Roles.VALIDATION_SERVICE)
    public Uni<Snapshot> snapshot(Snapshot.Request request, RoutingContext http) {
        return queries.snapshot(request).invoke(snapshot -> InternalFormat.requireReadable(snapshot.format(), http));
    }

    @POST
    @Path("decisions")
    @RolesAllowed(Roles.VALIDATION_SERVICE)
    public Uni<Decisions.Receipt> store(Decisions batch, RoutingContext http) {
        return decisions.store(batch, batch.knownFormat(InternalFormat.of(http)));
    }
}
