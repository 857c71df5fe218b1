package dev.discountdesk.platform.login;

import dev.discountdesk.platform.problem.Problem;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.RestPath;

/** Tells a service that is starting whether its token will open this one's routes, and if not, which setting is wrong. */
@Path(RoleCheckResource.PATH)
public class RoleCheckResource {
    public static final String PATH = "/internal/own-roles/";

    private final SecurityIdentity caller;
    private final ServiceRoles services;
    private final String rolesClaim;

    RoleCheckResource(
            SecurityIdentity caller,
            ServiceRoles services,
            @ConfigProperty(name = "quarkus.oidc.roles.role-claim-path") String rolesClaim) {
        this.caller = caller;
        this.services = services;
        this.rolesClaim = rolesClaim;
    }

    @GET
    @Path("{role}")
    @Authenticated
    @NonBlocking
    public void check(@RestPath String role) {
        if (caller.getPrincipal() instanceof JsonWebToken token && !caller.hasRole(role)) {
            String why = services.isIssuedTo(role, token)
                    ? "The token has no role %s in the claim %s. Grant it, or set DISCOUNT_DESK_OIDC_ROLES_CLAIM."
                            .formatted(role, rolesClaim)
                    : "The token's client is not the one that DISCOUNT_DESK_OIDC_CLIENTS gives here for " + role + ".";
            throw Problem.of(403, "FORBIDDEN", "Not allowed", why).exception();
        }
    }
}
