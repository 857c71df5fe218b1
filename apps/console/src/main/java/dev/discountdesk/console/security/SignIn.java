package dev.discountdesk.console.security;

import dev.discountdesk.console.web.Answers;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Quarkus's code flow, with pages for what it would answer with a bare 401. While the issuer is down a session that
 * cannot be refreshed keeps its cookie, and goes on afterwards.
 */
@Alternative
@Priority(1)
@Singleton
class SignIn implements HttpAuthenticationMechanism {

    @CheckedTemplate(basePath = "session")
    static class Templates {
        static native TemplateInstance issuerDown();
    }

    private final OidcAuthenticationMechanism codeFlow;
    private final IssuerProbe issuer;
    private final boolean isLoginOn;
    private final List<String> openPaths;

    SignIn(
            OidcAuthenticationMechanism codeFlow,
            IssuerProbe issuer,
            @ConfigProperty(name = LoginSettings.IS_ON) boolean isLoginOn,
            @ConfigProperty(name = "quarkus.http.auth.permission.open.paths") List<String> openPaths) {
        this.codeFlow = codeFlow;
        this.issuer = issuer;
        this.isLoginOn = isLoginOn;
        this.openPaths = openPaths;
    }

    /** What is open to strangers treats everybody as one, so it never waits for the issuer. */
    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext http, IdentityProviderManager identities) {
        if (!isLoginOn || isOpen(http.normalizedPath())) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .deferred(() -> codeFlow.authenticate(http, identities))
                .onItemOrFailure()
                .call((user, failure) -> user != null || failure instanceof AuthenticationRedirectException
                        ? Uni.createFrom().voidItem()
                        : answerIfIssuerIsDown(http))
                .onFailure(AuthenticationCompletionException.class)
                .transform(failure -> http.request().getHeader("HX-Request") == null
                        ? new AuthenticationRedirectException("/signed-out?error=refused")
                        : failure);
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext http) {
        return codeFlow.getChallenge(http);
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return codeFlow.getCredentialTypes();
    }

    @Override
    public Uni<HttpCredentialTransport> getCredentialTransport(RoutingContext http) {
        return codeFlow.getCredentialTransport(http);
    }

    private boolean isOpen(String path) {
        return openPaths.stream()
                .anyMatch(open ->
                        open.endsWith("*") ? (path + "/").startsWith(open.replace("*", "")) : path.equals(open));
    }

    /** Never completes if it has answered, so that Quarkus adds no answer of its own. */
    private Uni<Void> answerIfIssuerIsDown(RoutingContext http) {
        return (Session.of(http).isPresent() ? issuer.isUp() : issuer.wasUpJustNow()).chain(isUp -> {
            if (isUp) {
                return Uni.createFrom().voidItem();
            }
            http.response()
                    .setStatusCode(503)
                    .putHeader("Content-Type", Answers.HTML)
                    .putHeader("Cache-Control", "no-store")
                    .putHeader("Console-Issuer-Down", "true")
                    .end(Templates.issuerDown().render());
            // An unread body would stall the connection.
            http.request().resume();
            return Uni.createFrom().nothing();
        });
    }
}
