package dev.discountdesk.platform.http;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.Formatted;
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
 * Marks a call between services with the oldest format that it needs, and the newest that its caller reads. So two
 * versions work together, and only what an older replica would drop waits, as in an outage.
 */
@Singleton
public class InternalFormat {
    private static final Logger LOG = Logger.getLogger(InternalFormat.class);
    private static final int AFTER_THE_GUARDS = 490;
    private static final String OWN = Integer.toString(Formats.NEWEST);

    /** The newest format that both the caller and this replica read. */
    public static int of(RoutingContext http) {
        String reads = http.request().getHeader(Formats.READS_HEADER);
        return Math.min(Formats.NEWEST, reads == null ? neededBy(http) : parse(reads));
    }

    /** Keeps an answer of that format from a caller who would drop a part of it. That caller waits for its upgrade. */
    public static void requireReadable(int format, RoutingContext http) {
        if (format > of(http)) {
            throw new UnavailableException(
                    "This answer needs a newer format than the caller's " + of(http) + ". Finish the rollout.");
        }
    }

    void register(@Observes Filters filters) {
        filters.register(InternalFormat::check, AFTER_THE_GUARDS);
    }

    private static void check(RoutingContext http) {
        if (http.normalizedPath().startsWith("/internal/")) {
            http.response().putHeader(Formats.HEADER, Integer.toString(of(http)));
            if (neededBy(http) > Formats.NEWEST) {
                Problem.unavailable(tooNew("call", neededBy(http))).answer(http);
                return;
            }
        }
        http.next();
    }

    private static int neededBy(RoutingContext http) {
        return parse(http.request().getHeader(Formats.HEADER));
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
        /** A call needs the second format, unless its own header or its body asks for more. */
        @Override
        public void filter(ClientRequestContext call) {
            int needed = Math.max(Formats.SECOND, parse(call.getHeaderString(Formats.HEADER)));
            if (call.getEntity() instanceof Formatted body) {
                needed = Math.max(needed, body.format());
            }
            call.getHeaders().putSingle(Formats.HEADER, Integer.toString(needed));
            call.getHeaders().putSingle(Formats.READS_HEADER, OWN);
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
