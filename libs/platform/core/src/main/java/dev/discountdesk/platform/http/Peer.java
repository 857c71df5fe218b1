package dev.discountdesk.platform.http;

import com.fasterxml.jackson.core.JacksonException;
import dev.discountdesk.platform.async.UnavailableException;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Calls to another service on the path of a request, whose caller must hear of an outage within 10 s. */
public final class Peer {
    private static final Logger LOG = Logger.getLogger(Peer.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(8);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final int RETRIES = 2;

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
                .onFailure(Peer::isOutage)
                .transform(failure -> {
                    LOG.warnf("%s did not answer: %s", peer, failure.toString());
                    return new UnavailableException(peer + " cannot be reached. Try again shortly.", failure);
                });
    }

    /** An answer that cannot be parsed is a bug, and must be logged as one. */
    private static boolean isOutage(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .noneMatch(JacksonException.class::isInstance);
    }
}
