package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.order.imports.application.ImportApprovals;
import dev.discountdesk.order.imports.application.ImportReversals;
import dev.discountdesk.order.imports.application.Imports;
import dev.discountdesk.order.imports.domain.ImportProgress;
import dev.discountdesk.order.rest.OrderView;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Prefer;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** Lists the stored imports, and approves or undoes one as a whole. */
@Path(OrderView.PATH)
public class ImportsResource {
    private final Imports imports;
    private final ImportApprovals approvals;
    private final ImportReversals reversals;

    ImportsResource(Imports imports, ImportApprovals approvals, ImportReversals reversals) {
        this.imports = imports;
        this.approvals = approvals;
        this.reversals = reversals;
    }

    @GET
    @Path("imports")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Page<ImportProgress>> list(RoutingContext http) {
        return imports.list(Parameters.onlyPage(http, key -> UUID.fromString(key.get(0))));
    }

    @POST
    @Path("imports/{id}/approve")
    @RolesAllowed(Roles.APPROVER)
    public Uni<Response> approve(@RestPath String id, RoutingContext http) {
        UUID importId = Parameters.id(id, Imports::notFound);
        return approvals
                .approve(importId, Caller.of(http))
                .call(() -> imports.progress(importId, Prefer.waitOf(http)))
                .map(counts -> Response.accepted(counts)
                        .type(MediaType.APPLICATION_JSON_TYPE)
                        .header("Location", OrderView.PATH + "/imports/" + importId)
                        .build());
    }

    @GET
    @Path("imports/{id}/reversal")
    @Produces(MediaType.WILDCARD)
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> reversal(@RestPath String id, RoutingContext http) {
        UUID importId = Parameters.id(id, Imports::notFound);
        return reversals
                .of(importId)
                .chain(pages -> new ListDownload<ReversalRow>(
                                "reversal-" + importId + ".csv",
                                ReversalRow.HEADER,
                                after -> pages.after(after).map(ReversalRow::rowsOf),
                                ReversalRow::cells)
                        .send(http));
    }
}
