package dev.discountdesk.platform.http;

import dev.discountdesk.platform.async.Retry;
import dev.discountdesk.platform.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Calls to another service on the path of a request, whose caller must hear within 10 s that the peer is away. */
public final class Peer {
    private static final Logger LOG = Logger.getLogger(Peer.class);
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private Peer() {}

    /** Retries the call briefly, so it must be safe to repeat. Fails with a 503. */
    public static <T> Uni<T> call(String peer, Supplier<Uni<T>> call) {
        return call(peer, PATIENCE, call);
    }

    public static <T> Uni<T> call(String peer, Duration patience, Supplier<Uni<T>> call) {
        return Retry.briefly(call).ifNoItem().after(patience).fail().onFailure().transform(failure -> {
            LOG.warnf("%s did not answer: %s", peer, failure.toString());
            return Problem.unavailable(peer + " cannot be reached. Try again shortly.")
                    .exception();
        });
    }
}
