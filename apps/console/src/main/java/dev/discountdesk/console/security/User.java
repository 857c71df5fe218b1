package dev.discountdesk.console.security;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Problem;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.runtime.OidcConfig;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/**
 * Whoever asked for this page. Their roles only decide what is shown: the API checks their token on every call.
 * With login off, they may do everything.
 */
@Named("user")
@RequestScoped
public class User {

    private final SecurityIdentity identity;
    private final boolean loginOn;
    private final OidcConfig oidc;
    private @Nullable List<String> tokenRoles;

    User(SecurityIdentity identity, OidcConfig oidc, @ConfigProperty(name = LoginSettings.IS_ON) boolean loginOn) {
        this.identity = identity;
        this.oidc = oidc;
        this.loginOn = loginOn;
    }

    public boolean signedIn() {
        return !identity.isAnonymous();
    }

    /** Auth0 gives no user name, and its subject means nothing to a person. */
    public String name() {
        return identity.getPrincipal() instanceof JsonWebToken token
                        && token.getName().equals(token.getSubject())
                        && token.getClaim("name") instanceof String fullName
                ? fullName
                : identity.getPrincipal().getName();
    }

    public Optional<String> accessToken() {
        return Optional.ofNullable(identity.getCredential(AccessTokenCredential.class))
                .map(AccessTokenCredential::getToken);
    }

    public boolean mayOrder() {
        return holds(Role.ORDER_CLERK);
    }

    public boolean mayEditClients() {
        return holds(Role.CLIENT_ADMIN);
    }

    public boolean mayBill() {
        return holds(Role.BILLING_ADMIN);
    }

    public boolean mayRecordCharges() {
        return holds(Role.BILLER);
    }

    public boolean mayApprove() {
        return holds(Role.APPROVER);
    }

    /** Spares the user a form that the API would refuse once it is filled in. */
    public void require(Role role) {
        if (!holds(role)) {
            throw new ApiException(Problem.of(403, "You may not do this", "It takes the role " + role.claim() + "."));
        }
    }

    private boolean holds(Role role) {
        return !loginOn
                || identity.hasRole(role.claim())
                || tokenRoles().contains(role.claim())
                || (role == Role.BILLER && holds(Role.BILLING_ADMIN));
    }

    /** An issuer need not repeat the access token's roles in the ID token. Its signature is left to the API. */
    private List<String> tokenRoles() {
        if (tokenRoles == null) {
            tokenRoles = accessToken()
                    .map(OidcUtils::decodeJwtContent)
                    .map(claims -> OidcUtils.findRoles(
                            null, OidcConfig.getDefaultTenant(oidc).roles(), claims))
                    .orElse(List.of());
        }
        return tokenRoles;
    }
}
