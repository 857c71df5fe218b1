package dev.discountdesk.console.security;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.Problem;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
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
    private @Nullable Set<String> tokenGroups;

    User(SecurityIdentity identity, @ConfigProperty(name = LoginSwitch.LOGIN) boolean loginOn) {
        this.identity = identity;
        this.loginOn = loginOn;
    }

    public boolean signedIn() {
        return !identity.isAnonymous();
    }

    public String name() {
        return identity.getPrincipal().getName();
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

    /** The API knows who else had a hand in an order. The console can tell only this much. */
    public boolean submitted(Order order) {
        return signedIn() && name().equals(order.submittedBy());
    }

    /** Spares the user a form that the API would refuse once it is filled in. */
    public void require(Role role) {
        if (!holds(role)) {
            throw new ApiException(Problem.of(403, "You may not do this", "It takes the role " + role.claim() + "."));
        }
    }

    private boolean holds(Role role) {
        if (!loginOn || identity.hasRole(role.claim())) {
            return true;
        }
        if (tokenGroups == null) {
            tokenGroups = accessToken().map(TokenGroups::of).orElse(Set.of());
        }
        return tokenGroups.contains(role.claim());
    }
}
