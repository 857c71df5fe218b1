package dev.discountdesk.platform.login;

import dev.discountdesk.platform.problem.Problem;
import io.quarkus.runtime.configuration.ConfigUtils;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The one place where a service may run without login: on loopback, and out of reach of pages from other sites. */
@Singleton
class LocalProfile {
    private static final int BEFORE_LOGIN = 600;
    private static final String LOOPBACK = "(?i)(?:localhost|127\\.0\\.0\\.1|\\[::1])(:[0-9]+)?";
    private static final Pattern HOST = Pattern.compile(LOOPBACK);
    private static final Pattern ORIGIN = Pattern.compile("http://" + LOOPBACK);

    private final boolean isLoginOn;
    private final String listeningOn;

    LocalProfile(
            @ConfigProperty(name = LoginSettings.IS_ON) boolean isLoginOn,
            @ConfigProperty(name = "quarkus.http.host") String listeningOn) {
        this.isLoginOn = isLoginOn;
        this.listeningOn = listeningOn;
    }

    void guard(@Observes Filters filters) {
        if (!ConfigUtils.isProfileActive("local")) {
            if (!isLoginOn) {
                throw new ConfigurationException(
                        "No issuer is set. Set DISCOUNT_DESK_OIDC_ISSUER; only the local profile runs without login.");
            }
            return;
        }
        if (!HOST.matcher(listeningOn).matches()) {
            throw new ConfigurationException("The local profile listens on loopback only, not on " + listeningOn + ".");
        }
        filters.register(LocalProfile::refuseForeigners, BEFORE_LOGIN);
    }

    private static void refuseForeigners(RoutingContext http) {
        HttpServerRequest request = http.request();
        Matcher host = HOST.matcher(Objects.toString(request.authority(), ""));
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (!host.matches()) {
            Problem.of(403, "FOREIGN_HOST", "Not allowed", "The local stack answers to localhost and 127.0.0.1 only.")
                    .answer(http);
        } else if (origin != null && !isOwn(origin, host.group(1))) {
            Problem.of(
                            403,
                            "FOREIGN_ORIGIN",
                            "Not allowed",
                            "The local stack takes no requests from other sites' pages.")
                    .answer(http);
        } else {
            http.next();
        }
    }

    private static boolean isOwn(String origin, @Nullable String port) {
        Matcher page = ORIGIN.matcher(origin);
        return page.matches() && Objects.equals(page.group(1), port);
    }
}
