package dev.discountdesk.platform.startup;

import dev.discountdesk.platform.login.LoginSettings;
import dev.discountdesk.platform.login.ServiceToken;
import io.quarkus.oidc.client.OidcClient;
import io.quarkus.oidc.runtime.TenantConfigBean;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** The issuer is reached when this replica has its keys and, if it calls other services, a token of its own. */
@Singleton
class IssuerDependency {
    static final String NAME = "the issuer";

    private final Instance<TenantConfigBean> tenants;

    /** {@link TenantConfigBean} is internal to Quarkus, which has no public way to load the keys before a request. */
    IssuerDependency(Instance<TenantConfigBean> tenants) {
        this.tenants = tenants;
    }

    @Produces
    Dependency issuer(Instance<OidcClient> ownClient, Instance<ServiceToken> ownToken) {
        return new Dependency(
                NAME,
                () -> tenants.get().getDefaultTenant().initialize().chain(tenant -> {
                    if (!tenant.ready()) {
                        throw new IllegalStateException("Its keys could not be loaded.");
                    }
                    return ownClient.isResolvable()
                            ? ownToken.get().getTokens().replaceWithVoid()
                            : Uni.createFrom().voidItem();
                }));
    }

    /** Without the keys a replica can serve nobody. Once it has them, it stays ready. */
    @Produces
    @Readiness
    @Singleton
    HealthCheck hasKeys(@ConfigProperty(name = LoginSettings.IS_ON) boolean isLoginOn) {
        return () -> HealthCheckResponse.named("Keys of the issuer")
                .status(!isLoginOn || tenants.get().getDefaultTenant().ready())
                .build();
    }
}
