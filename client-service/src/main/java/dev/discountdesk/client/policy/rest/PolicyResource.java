package dev.discountdesk.client.policy.rest;

import dev.discountdesk.client.policy.application.Policies;
import dev.discountdesk.client.policy.domain.PolicyVersion;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Precondition;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

@Path("/api/v1/discount-policy")
public class PolicyResource {
    public record VersionView(long version, Instant at, String by, DiscountPolicy policy) {
        static VersionView of(PolicyVersion stored) {
            return new VersionView(stored.number(), stored.storedAt(), stored.storedBy(), stored.policy());
        }
    }

    private final Requests requests;
    private final Policies policies;

    PolicyResource(Requests requests, Policies policies) {
        this.requests = requests;
        this.policies = policies;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> get() {
        return policies.inForce().map(PolicyResource::answer);
    }

    @PUT
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<Response> put(RoutingContext http) {
        return requests.read(http, PolicyRequest.class)
                .chain(policy -> policies.replace(policy, Precondition.of(http)::require, Caller.of(http)))
                .map(PolicyResource::answer);
    }

    @GET
    @Path("history")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> history(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        boolean newestFirst = parameters.flag("newestFirst", false);
        return ListFile.<VersionView>of(
                        "policy-history.csv",
                        List.of("version", "at", "by", "policy"),
                        view -> List.of(
                                BigDecimal.valueOf(view.version()), view.at(), view.by(), Json.write(view.policy())))
                .answer(
                        http,
                        parameters,
                        key -> Long.valueOf(key.get(0)),
                        page -> policies.history(page, newestFirst).map(found -> found.map(VersionView::of)));
    }

    private static Response answer(PolicyVersion version) {
        return Response.ok(version.policy(), MediaType.APPLICATION_JSON_TYPE)
                .header("ETag", Precondition.tag(version.number()))
                .build();
    }
}
