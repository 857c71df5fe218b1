package dev.discountdesk.console.security;

import io.quarkus.oidc.AuthorizationCodeTokens;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.DefaultTokenStateManager;
import io.quarkus.oidc.runtime.OidcUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the {@link Session} inside Quarkus's encrypted cookie. It takes the place of the token's scope, which the
 * console never reads, so that the cookie has the form that every version can open.
 */
@Alternative
@Priority(1)
@Singleton
class SessionCookies extends DefaultTokenStateManager {
    private static final Pattern STORED = Pattern.compile("session/([0-9a-f-]{36})/([0-9]+)");

    @Override
    public Uni<String> createTokenState(
            RoutingContext http,
            OidcTenantConfig tenant,
            AuthorizationCodeTokens tokens,
            OidcRequestContext<String> request) {
        Session session = Session.of(http)
                .orElseGet(() -> new Session(UUID.randomUUID(), Instant.now().plus(Session.LIFETIME)));
        var withSession = new AuthorizationCodeTokens(
                tokens.getIdToken(),
                tokens.getAccessToken(),
                tokens.getRefreshToken(),
                tokens.getAccessTokenExpiresIn(),
                "session/" + session.id() + "/" + session.expiresAt().getEpochSecond());
        return super.createTokenState(http, tenant, withSession, request);
    }

    @Override
    public Uni<AuthorizationCodeTokens> getTokens(
            RoutingContext http,
            OidcTenantConfig tenant,
            String cookie,
            OidcRequestContext<AuthorizationCodeTokens> request) {
        return super.getTokens(http, tenant, cookie, request)
                .invoke(tokens -> sessionIn(tokens).attachTo(http));
    }

    private static Session sessionIn(AuthorizationCodeTokens tokens) {
        Matcher stored = STORED.matcher(Objects.toString(tokens.getAccessTokenScope(), ""));
        if (stored.matches()) {
            return new Session(
                    UUID.fromString(stored.group(1)), Instant.ofEpochSecond(Long.parseLong(stored.group(2))));
        }
        // A replica before version 1.2 wrote this cookie.
        String idToken = tokens.getIdToken();
        return new Session(
                UUID.nameUUIDFromBytes(idToken.getBytes(StandardCharsets.UTF_8)),
                Instant.ofEpochSecond(OidcUtils.decodeJwtContent(idToken).getLong("iat"))
                        .plus(Session.LIFETIME));
    }
}
