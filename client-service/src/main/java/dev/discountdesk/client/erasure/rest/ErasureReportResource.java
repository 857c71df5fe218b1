package dev.discountdesk.client.erasure.rest;

import dev.discountdesk.client.erasure.application.Erasures;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.ErasureProgress;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;

/** What the services that hold a client's text ask and report. */
@Path("/internal/erasures")
@RolesAllowed({Roles.ORDER_SERVICE, Roles.BILLING_SERVICE, Roles.NOTIFICATION_SERVICE})
public class ErasureReportResource {
    private final Erasures erasures;

    ErasureReportResource(Erasures erasures) {
        this.erasures = erasures;
    }

    @GET
    public Uni<List<ClientId>> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        ClientId after = parameters.query("after", ClientId::new);
        parameters.check();
        return erasures.erasedAfter(Objects.toString(after, ""));
    }

    @POST
    @Path("reports")
    public Uni<Void> report(ErasureProgress.Report report) {
        return erasures.take(report);
    }

    @POST
    @Path("comparisons")
    public Uni<ErasureProgress.Summary> compare(ErasureProgress.Report report) {
        return erasures.compare(report);
    }
}
