package dev.discountdesk.client.rest;

import dev.discountdesk.client.policy.application.PolicyUsage;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;

@Path("/api/v1/discount-policy/usage")
public class PolicyUsageResource {
    private final PolicyUsage usage;

    PolicyUsageResource(PolicyUsage usage) {
        this.usage = usage;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        return ListFile.<Snapshot.PlacesTaken>of(
                        "policy-usage.csv",
                        List.of("type", "clients"),
                        taken -> List.of(taken.type(), BigDecimal.valueOf(taken.clients())))
                .answer(http, new Parameters(http).strict(), key -> new DiscountType(key.get(0)), usage::list);
    }
}
