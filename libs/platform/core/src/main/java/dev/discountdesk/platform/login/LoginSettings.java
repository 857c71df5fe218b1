package dev.discountdesk.platform.login;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Derives Quarkus's OIDC settings from the product's own, in which a blank value counts as absent. Login is on exactly
 * when an issuer is set.
 */
public final class LoginSettings implements ConfigSourceFactory {
    public static final String IS_ON = "discount-desk.login";

    private static final int BELOW_THE_ENVIRONMENT = 200;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext settings) {
        boolean isOn = read(settings, "discount-desk.oidc.issuer").isPresent();
        ClientIds clients = ClientIds.parse(read(settings, ClientIds.SETTING).orElse(""));
        Map<String, String> derived = new HashMap<>();
        read(settings, "quarkus.application.name")
                .ifPresent(name -> derived.put("quarkus.oidc-client.client-id", clients.of(name)));
        read(settings, "discount-desk.oidc.audience")
                .ifPresent(audience -> derived.put("quarkus.oidc.token.audience", audience));
        read(settings, "discount-desk.oidc.scope").ifPresent(scope -> derived.put("quarkus.oidc-client.scopes", scope));
        // Without the quotes, Quarkus would take each slash for a step into a nested claim.
        read(settings, "discount-desk.oidc.roles-claim")
                .ifPresent(claim -> derived.put("quarkus.oidc.roles.role-claim-path", '"' + claim + '"'));
        return List.of(
                new PropertiesConfigSource(Map.of(IS_ON, Boolean.toString(isOn)), "login switch", Integer.MAX_VALUE),
                new PropertiesConfigSource(derived, "login settings", BELOW_THE_ENVIRONMENT));
    }

    private static Optional<String> read(ConfigSourceContext settings, String name) {
        return Optional.ofNullable(settings.getValue(name))
                .map(ConfigValue::getValue)
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }
}
