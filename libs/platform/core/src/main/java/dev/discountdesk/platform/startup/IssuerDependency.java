package dev.discountdesk.platform.startup;

import io.quarkus.oidc.client.OidcClient;
import io.quarkus.oidc.runtime.TenantConfigBean;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The issuer is reached when this replica has its keys and, if it calls other services, a token of its own. */
@Singleton
class IssuerDependency {
    /** {@link TenantConfigBean} is internal to Quarkus, which has no public way to load the keys before a request. */
    @Produces
    Dependency issuer(Instance<TenantConfigBean> tenants, Instance<OidcClient> ownClient) {
        return new Dependency(
                "the issuer",
                () -> tenants.get().getDefaultTenant().initialize().chain(tenant -> {
                    if (!tenant.ready()) {
                        throw new IllegalStateException("Its keys could not be loaded.");
                    }
                    return ownClient.isResolvable()
                            ? ownClient.get().getTokens().replaceWithVoid()
                            : Uni.createFrom().voidItem();
                }));
    }
}
