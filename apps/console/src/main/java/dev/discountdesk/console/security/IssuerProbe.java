package dev.discountdesk.console.security;

import io.quarkus.oidc.runtime.TenantConfigBean;
import io.quarkus.oidc.runtime.TenantConfigContext;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;

/** Finds out whether the issuer is up, by asking for its keys. */
@Singleton
class IssuerProbe {

    private static final long TIMEOUT_MILLIS = 3000;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final Duration REMEMBERED = Duration.ofSeconds(5);

    private final TenantConfigBean tenants;
    private volatile Instant takenAsUpUntil = Instant.MIN;

    IssuerProbe(TenantConfigBean tenants) {
        this.tenants = tenants;
    }

    /** For a visitor without a session. Anybody can send such requests, and must not use up the issuer's rate limit. */
    Uni<Boolean> wasUpJustNow() {
        return Instant.now().isBefore(takenAsUpUntil) ? Uni.createFrom().item(true) : isUp();
    }

    Uni<Boolean> isUp() {
        return Uni.createFrom()
                .deferred(this::askForKeys)
                .onFailure()
                .recoverWithItem(false)
                .invoke(isUp -> takenAsUpUntil = isUp ? Instant.now().plus(REMEMBERED) : Instant.MIN);
    }

    /** The tenant's own client has the operator's settings for TLS and proxies. */
    private Uni<Boolean> askForKeys() {
        TenantConfigContext tenant = tenants.getDefaultTenant();
        return tenant.ready()
                ? tenant.getOidcProviderClient()
                        .getWebClient()
                        .getAbs(tenant.getOidcMetadata().getJsonWebKeySetUri())
                        .timeout(TIMEOUT_MILLIS)
                        .send()
                        .map(answer -> answer.statusCode() < 400 || answer.statusCode() == TOO_MANY_REQUESTS)
                : Uni.createFrom().item(false);
    }
}
