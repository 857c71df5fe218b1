package dev.discountdesk.console.security;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Derives Quarkus's OIDC settings from the product's own, in which a blank value counts as absent. Login is on exactly
 * when an issuer is set.
 */
public final class LoginSettings implements ConfigSourceFactory {
    static final String IS_ON = "discount-desk.login";

    private static final Pattern OWN_CLIENT = Pattern.compile("(?:^|,)\\s*console\\s*=\\s*([^,\\s]+)");
    private static final int BELOW_THE_ENVIRONMENT = 200;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext settings) {
        Optional<String> issuer = read(settings, "discount-desk.oidc.issuer");
        Map<String, String> switches = Map.of(
                IS_ON,
                String.valueOf(issuer.isPresent()),
                "discount-desk.page-policy",
                issuer.isPresent() ? "authenticated" : "permit");
        Map<String, String> derived = Map.of(
                "quarkus.oidc.client-id",
                read(settings, "discount-desk.oidc.clients")
                        .flatMap(
                                clients -> OWN_CLIENT.matcher(clients).results().findFirst())
                        .map(found -> found.group(1))
                        .orElse("console"),
                // Auth0 wants to be told the audience, and other issuers ignore it.
                "quarkus.oidc.authentication.extra-params.audience",
                read(settings, "discount-desk.oidc.audience").orElse("discount-desk"),
                // Without the quotes, Quarkus would take each slash for a step into a nested claim.
                "quarkus.oidc.roles.role-claim-path",
                '"' + read(settings, "discount-desk.oidc.roles-claim").orElse("groups") + '"',
                "quarkus.oidc.authentication.scopes",
                scopes(issuer.orElse(""), read(settings, "discount-desk.oidc.scope")));
        return List.of(
                new PropertiesConfigSource(switches, "login switch", Integer.MAX_VALUE),
                new PropertiesConfigSource(derived, "login settings", BELOW_THE_ENVIRONMENT));
    }

    /** Most issuers give a refresh token only for {@code offline_access}. Keycloak would give one that outlives a logout. */
    private static String scopes(String issuer, Optional<String> ofTheApi) {
        List<String> scopes = new ArrayList<>(List.of("profile"));
        if (!issuer.contains("/realms/")) {
            scopes.add("offline_access");
        }
        ofTheApi.ifPresent(scope -> scopes.add(scope.replaceAll("\\s+", ",")));
        return String.join(",", scopes);
    }

    private static Optional<String> read(ConfigSourceContext settings, String name) {
        return Optional.ofNullable(settings.getValue(name))
                .map(ConfigValue::getValue)
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }
}
