package dev.discountdesk.console.security;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Turns away requests that another site made a browser send, before login or any page sees them.
 *
 * <p>The CSRF token is a cookie, and cookies are shared between ports and sibling hosts, so a change must also come
 * from the console's own origin. The local profile has no login to fall back on, and answers only to loopback names.
 */
@Singleton
class RequestGuard {

    static final String LOCAL = "discount-desk.local";
    private static final String LOOPBACK = "(?i)(localhost|127(\\.\\d{1,3}){3}|::1|\\[::1])";
    private static final Pattern LOOPBACK_HOST = Pattern.compile(LOOPBACK + "(:\\d+)?");
    private static final Pattern LOOPBACK_ORIGIN = Pattern.compile("https?://" + LOOPBACK_HOST.pattern());
    private static final int BEFORE_AUTHENTICATION = 400;

    private final boolean local;

    RequestGuard(@ConfigProperty(name = LOCAL) boolean local) {
        this.local = local;
    }

    static boolean isLoopback(@Nullable String host) {
        return host != null && LOOPBACK_HOST.matcher(host).matches();
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, BEFORE_AUTHENTICATION);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (local && !fromLoopback(request)) {
            refuse(context, "The local console answers only to a loopback Host and Origin.");
        } else if (changesSomethingForAnotherSite(request)) {
            refuse(context, "The console takes changes only from its own pages.");
        } else {
            context.next();
        }
    }

    private static boolean fromLoopback(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        return request.authority() != null
                && isLoopback(request.authority().host())
                && (origin == null || LOOPBACK_ORIGIN.matcher(origin).matches());
    }

    private static boolean changesSomethingForAnotherSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return request.method().equals(HttpMethod.POST) && site != null && !site.equals("same-origin");
    }

    private static void refuse(RoutingContext context, String reason) {
        context.response()
                .setStatusCode(403)
                .putHeader("Content-Type", "text/plain;charset=UTF-8")
                .end(reason + "\n");
    }
}
