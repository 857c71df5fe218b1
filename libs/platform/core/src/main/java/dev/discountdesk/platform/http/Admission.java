package dev.discountdesk.platform.http;

import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.request.Prefer;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sheds load: past a number of requests under way, the next gets a 503 at once instead of a place in a queue. */
@Singleton
class Admission {
    private static final int AFTER_THE_GUARDS = 500;

    private final Semaphore working;
    private final Semaphore waiting;
    private final Counter shed;

    Admission(
            @ConfigProperty(name = "discount-desk.max-requests") int maxRequests,
            @ConfigProperty(name = "discount-desk.max-waiting-requests") int maxWaitingRequests,
            MeterRegistry metrics) {
        working = new Semaphore(maxRequests);
        waiting = new Semaphore(maxWaitingRequests);
        shed = metrics.counter("discountdesk.requests.shed");
    }

    void register(@Observes Filters filters) {
        filters.register(this::admit, AFTER_THE_GUARDS);
    }

    private void admit(RoutingContext http) {
        // Probes must answer, and shedding the calls between services would only make a backlog last longer.
        if (!http.normalizedPath().startsWith("/api/")) {
            http.next();
            return;
        }
        // Callers that wait for a verdict have their own places, so that they cannot crowd the others out.
        Semaphore places = Prefer.waitOf(http).isZero() ? working : waiting;
        if (places.tryAcquire()) {
            http.addEndHandler(unused -> places.release());
            http.next();
        } else {
            shed.increment();
            Problem.overloaded().answer(http);
        }
    }
}
