package dev.discountdesk.client.rest;

import dev.discountdesk.client.policy.application.PolicyUsage;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/api/v1/discount-policy/usage")
public class PolicyUsageResource {
    private final PolicyUsage usage;

    PolicyUsageResource(PolicyUsage usage) {
        this.usage = usage;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Uni<Page<Snapshot.PlacesTaken>> list(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        PageRequest<DiscountType> page = parameters.page(key -> new DiscountType(key.get(0)));
        parameters.check();
        return usage.list(page);
    }
}
