package dev.discountdesk.console.security;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.common.OidcRequestFilter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Bounds every request to the issuer, so that a silent one holds up no page for long. */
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
