package dev.discountdesk.platform.login;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.common.OidcRequestFilter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Bounds every request to the issuer. Quarkus starts although its issuer refuses connections, but gives up on one that
 * is silent, as an issuer is while it starts.
 */
@Singleton
@Unremovable
class IssuerTimeout implements OidcRequestFilter {
    private static final long MILLIS = 5000;

    @Override
    public Uni<Void> filter(OidcRequestFilterContext call) {
        call.request().timeout(MILLIS);
        return Uni.createFrom().voidItem();
    }
}
