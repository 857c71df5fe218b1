package dev.discountdesk.console.security;

import dev.discountdesk.console.web.Answers;
import io.quarkus.oidc.AuthorizationCodeTokens;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.OidcSession;
import io.quarkus.oidc.RefreshToken;
import io.quarkus.oidc.runtime.TenantConfigBean;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Signing out, and the pages that the issuer sends a browser back to. */
@Path("/")
@Produces(Answers.HTML)
@Blocking
public class SessionResource {
    private static final Logger LOG = Logger.getLogger(SessionResource.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    @CheckedTemplate(basePath = "session")
    static class Templates {
        static native TemplateInstance signedOut(boolean signInFailed, boolean consoleOnly);
    }

    private final SecurityIdentity identity;
    private final User user;
    private final EndedSessions ended;
    private final OidcSession session;
    private final OidcConfigurationMetadata issuer;
    private final TenantConfigBean tenants;

    SessionResource(
            SecurityIdentity identity,
            User user,
            EndedSessions ended,
            OidcSession session,
            OidcConfigurationMetadata issuer,
            TenantConfigBean tenants) {
        this.user = user;
        this.ended = ended;
        this.identity = identity;
        this.session = session;
        this.issuer = issuer;
        this.tenants = tenants;
    }

    /** Login moves on to the page that was asked for, so this is reached only from a bookmark. */
    @GET
    @Path("signed-in")
    public Response signedIn() {
        return seeOther("/");
    }

    /** Ends the issuer's login too, if it has an endpoint for that. Quarkus's own logout refuses to start without one. */
    @GET
    @Path("sign-out")
    public Response signOut(UriInfo request, RoutingContext http) {
        if (identity.isAnonymous()) {
            return seeOther("/");
        }
        Session.of(http).ifPresent(this::endOnEveryReplica);
        String endSession = issuer.getEndSessionUri();
        String idToken = identity.getCredential(IdTokenCredential.class).getToken();
        session.logout().await().atMost(TIMEOUT);
        if (endSession == null) {
            return seeOther("/signed-out?consoleOnly=true");
        }
        return seeOther(UriBuilder.fromUri(endSession)
                .queryParam("id_token_hint", idToken)
                .queryParam("post_logout_redirect_uri", request.getBaseUri().resolve("/signed-out"))
                .build()
                .toString());
    }

    @GET
    @Path("signed-out")
    @PermitAll
    public TemplateInstance signedOut(@RestQuery @Nullable String error, @RestQuery boolean consoleOnly) {
        return Templates.signedOut(error != null, consoleOnly);
    }

    /** In an outage this fails, and the user is told so. Removing the cookie alone would only look like signing out. */
    private void endOnEveryReplica(Session own) {
        if (!store(own, user.accessToken().orElseThrow()) && !storeWithNewToken(own)) {
            LOG.warn("A session was ended in its browser only: client-service is older, or refused the user's token.");
        }
    }

    /** The access token may have expired before the ID token. A copy of the cookie would get a new one, and go on. */
    private boolean storeWithNewToken(Session own) {
        RefreshToken refresh = identity.getCredential(RefreshToken.class);
        if (refresh == null || refresh.getToken() == null) {
            return false;
        }
        AuthorizationCodeTokens tokens = tenants.getDefaultTenant()
                .provider()
                .refreshTokens(refresh.getToken())
                .ifNoItem()
                .after(TIMEOUT)
                .fail()
                .onFailure()
                .recoverWithNull()
                .await()
                .indefinitely();
        return tokens != null && store(own, tokens.getAccessToken());
    }

    private boolean store(Session own, String accessToken) {
        return ended.add(own, accessToken).await().indefinitely();
    }

    private static Response seeOther(String location) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", location)
                .build();
    }
}
