package dev.discountdesk.platform.http;

import com.fasterxml.jackson.core.JacksonException;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.login.ServiceToken;
import io.quarkus.oidc.client.OidcClientException;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Calls to another service on the path of a request, whose caller must hear of an outage within 10 s. */
public final class Peer {
    private static final Logger LOG = Logger.getLogger(Peer.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(8);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final int RETRIES = 2;
    private static final String UNREACHABLE = " cannot be reached. Try again shortly.";
    private static final Pattern NAMES_ANOTHER = Pattern.compile("\"([\\w -]+)" + Pattern.quote(UNREACHABLE));

    private Peer() {}

    /** Retries the call briefly, so it must be safe to repeat. Fails with an {@link UnavailableException}. */
    public static <T> Uni<T> call(String peer, Supplier<Uni<T>> call) {
        return call(peer, TIMEOUT, call);
    }

    public static <T> Uni<T> call(String peer, Duration timeout, Supplier<Uni<T>> call) {
        return Uni.createFrom()
                .<T>deferred(call::get)
                .onFailure()
                .retry()
                .withBackOff(FIRST_PAUSE)
                .atMost(RETRIES)
                .ifNoItem()
                .after(timeout)
                .fail()
                // An answer that cannot be parsed is a bug, and must be logged as one.
                .onFailure(failure -> causeOf(failure, JacksonException.class).isEmpty())
                .transform(failure -> {
                    String why = explain(peer, failure);
                    LOG.warnf("%s (%s)", why, failure.toString());
                    return new UnavailableException(why, failure);
                });
    }

    /** For a route that a replica of the previous release lacks. */
    public static <T> Uni<T> orOlderRoute(Uni<T> call, Supplier<Uni<T>> older) {
        return call.onFailure(failure -> failure instanceof WebApplicationException refusal
                        && refusal.getResponse().getStatus() == 404)
                .recoverWithUni(older::get);
    }

    /** Names what is really at fault: the peer, the issuer, or a third service that the peer itself called. */
    private static String explain(String peer, Throwable failure) {
        if (causeOf(failure, OidcClientException.class).isPresent()) {
            return "The issuer of tokens" + UNREACHABLE;
        }
        Response answer = causeOf(failure, WebApplicationException.class)
                .map(WebApplicationException::getResponse)
                .orElse(null);
        if (answer != null && ServiceToken.isRefusal(answer.getStatus())) {
            return peer + " refused this service's token with " + answer.getStatus() + ". Its login is set up wrongly.";
        }
        String problem = answer != null && answer.getStatus() == 503 && answer.hasEntity()
                ? answer.readEntity(String.class)
                : "";
        Matcher named = NAMES_ANOTHER.matcher(problem);
        return (named.find() ? named.group(1) : peer) + UNREACHABLE;
    }

    private static <C> Optional<C> causeOf(Throwable failure, Class<C> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
