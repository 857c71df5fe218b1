package dev.discountdesk.console.security;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses to start in a way that would leave the pages open to the network. */
@Startup
@Singleton
class StartupCheck {

    StartupCheck(
            @ConfigProperty(name = RequestGuard.LOCAL) boolean local,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = LoginSettings.IS_ON) boolean loginOn,
            @ConfigProperty(name = "discount-desk.oidc.secret") Optional<String> secret) {
        if (!local && !loginOn) {
            throw new ConfigurationException(
                    "Set DISCOUNT_DESK_OIDC_ISSUER. Only the local profile runs without login.");
        }
        if (loginOn && secret.isEmpty()) {
            throw new ConfigurationException(
                    "Set DISCOUNT_DESK_OIDC_SECRET to the secret of the console's OIDC client.");
        }
        if (local && !RequestGuard.isLoopback(host)) {
            throw new ConfigurationException("The local profile listens on loopback only, and not on " + host + ".");
        }
    }
}
