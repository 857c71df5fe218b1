package dev.discountdesk.platform.login;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * A service's role counts only in a token that was issued to that service's client. Roles come from groups, and a person
 * may be in a group that happens to have a service's name.
 */
@Singleton
class ServiceRoles implements SecurityIdentityAugmentor {
    private final ClientIds clients;

    ServiceRoles(@ConfigProperty(name = ClientIds.SETTING) Optional<String> clients) {
        this.clients = ClientIds.parse(clients.orElse(""));
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return Uni.createFrom().item(identity);
        }
        Set<String> roles = identity.getRoles().stream()
                .filter(role -> !ClientIds.CALLERS.contains(role) || isIssuedTo(role, token))
                .collect(Collectors.toSet());
        return Uni.createFrom().item(roles.equals(identity.getRoles()) ? identity : withRoles(identity, roles));
    }

    /** Issuers name the client in one of several claims, or in none, so only a claim that is there must match. */
    boolean isIssuedTo(String service, JsonWebToken token) {
        return Stream.of("azp", "client_id", "cid", "appid")
                .map(token::<Object>getClaim)
                .filter(Objects::nonNull)
                .allMatch(clients.of(service)::equals);
    }

    private static SecurityIdentity withRoles(SecurityIdentity identity, Set<String> roles) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(identity.getPrincipal())
                .addCredentials(identity.getCredentials())
                .addAttributes(identity.getAttributes())
                .addRoles(roles)
                .build();
    }
}
