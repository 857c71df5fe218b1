package dev.discountdesk.platform.http;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.ext.Provider;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.client.impl.PreservesThreadClientResponseFilter;
import org.jspecify.annotations.Nullable;

/**
 * Marks calls between services with the version of their data format. During a rollout, a replica treats a format that
 * is newer than its own as an outage, so that the work waits rather than lose fields that the replica does not know.
 */
@Singleton
public class InternalFormat {
    private static final Logger LOG = Logger.getLogger(InternalFormat.class);
    private static final int AFTER_THE_GUARDS = 490;
    private static final String OWN = Integer.toString(Formats.NEWEST);

    /** The format in which the caller speaks and reads. */
    public static int of(RoutingContext http) {
        return parse(http.request().getHeader(Formats.HEADER));
    }

    void register(@Observes Filters filters) {
        filters.register(InternalFormat::check, AFTER_THE_GUARDS);
    }

    private static void check(RoutingContext http) {
        if (http.normalizedPath().startsWith("/internal/")) {
            http.response().putHeader(Formats.HEADER, OWN);
            if (of(http) > Formats.NEWEST) {
                Problem.unavailable(tooNew("call", of(http))).answer(http);
                return;
            }
        }
        http.next();
    }

    private static int parse(@Nullable String header) {
        if (header == null) {
            return Formats.FIRST;
        }
        return header.matches("[0-9]{1,9}") ? Integer.parseInt(header) : Integer.MAX_VALUE;
    }

    private static String tooNew(String what, int format) {
        String reason = "The " + what + " has format " + format + ", and this replica reads up to " + OWN
                + ". Finish the rollout.";
        LOG.warn(reason);
        return reason;
    }

    /** The caller's side, for every REST client. Any other kind of response filter is run on a worker thread. */
    @Provider
    public static class OnCalls implements ClientRequestFilter, PreservesThreadClientResponseFilter {
        @Override
        public void filter(ClientRequestContext call) {
            call.getHeaders().putSingle(Formats.HEADER, OWN);
        }

        @Override
        public void filter(ClientRequestContext call, ClientResponseContext answer) {
            // Quarkus runs this for a call that got no answer too, and a failure here would hide the cause.
            if (answer.getHeaders() == null) {
                return;
            }
            int format = parse(answer.getHeaderString(Formats.HEADER));
            if (format > Formats.NEWEST) {
                throw new UnavailableException(tooNew("answer", format));
            }
        }
    }
}
