package dev.discountdesk.platform.login;

import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Who sent a request.
 *
 * @param id stays the same when a person is renamed
 * @param name what histories show
 */
public record Caller(String id, String name) {
    /** Everybody, while login is off. */
    public static final Caller ANONYMOUS = new Caller("", "anonymous");

    public static Caller of(RoutingContext http) {
        if (http.user() instanceof QuarkusHttpUser user
                && user.getSecurityIdentity().getPrincipal() instanceof JsonWebToken token) {
            String name =
                    token.getClaim("preferred_username") instanceof String username ? username : token.getSubject();
            return new Caller(token.getSubject(), name);
        }
        return ANONYMOUS;
    }
}
