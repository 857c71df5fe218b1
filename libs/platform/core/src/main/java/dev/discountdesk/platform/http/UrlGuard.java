package dev.discountdesk.platform.http;

import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;

/** Answers a URL that cannot be decoded with a problem, before anything else trips over it. */
@Singleton
class UrlGuard {
    private static final int FIRST = 700;

    void register(@Observes Filters filters) {
        filters.register(UrlGuard::check, FIRST);
    }

    /** The router decodes the path itself, before any filter runs. */
    void registerForPaths(@Observes Router router) {
        router.errorHandler(400, UrlGuard::refuse);
    }

    private static void check(RoutingContext http) {
        try {
            URI.create(http.request().uri());
            http.request().params();
        } catch (IllegalArgumentException undecodable) {
            refuse(http);
            return;
        }
        http.next();
    }

    private static void refuse(RoutingContext http) {
        Problem.malformed(new Fault.InParameter(
                        "INVALID_FORMAT",
                        "url",
                        "The URL has a broken percent-encoding, or a character that needs one.",
                        null))
                .answer(http);
    }
}
