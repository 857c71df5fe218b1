package dev.discountdesk.platform.http;

import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Answers a URL that cannot be decoded with a problem, before anything else trips over it. */
@Singleton
class UrlGuard {
    private static final int FIRST = 700;

    void register(@Observes Filters filters) {
        filters.register(UrlGuard::check, FIRST);
    }

    private static void check(RoutingContext http) {
        try {
            http.normalizedPath();
            http.request().params();
        } catch (IllegalArgumentException undecodable) {
            Problem.malformed(new Fault.InParameter(
                            "INVALID_FORMAT", "url", "The URL has a broken percent-encoding.", null))
                    .answer(http);
            return;
        }
        http.next();
    }
}
