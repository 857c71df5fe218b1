package dev.discountdesk.console.security;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns login on exactly when an issuer is given, which a property expression cannot say. */
public final class LoginSwitch implements ConfigSourceFactory {

    static final String LOGIN = "discount-desk.login";
    private static final int ABOVE_THE_ENVIRONMENT = 500;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        boolean on = Optional.ofNullable(context.getValue("discount-desk.oidc.issuer"))
                .map(issuer -> issuer.getValue())
                .filter(issuer -> !issuer.isBlank())
                .isPresent();
        Map<String, String> derived =
                Map.of(LOGIN, String.valueOf(on), "discount-desk.page-policy", on ? "authenticated" : "permit");
        return List.of(new PropertiesConfigSource(derived, "login switch", ABOVE_THE_ENVIRONMENT));
    }
}
