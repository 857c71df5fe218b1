package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.StaleFactsException;
import dev.discountdesk.platform.async.UnavailableException;
import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/** Starts a batch over when what it rests on has changed. That takes a void or a move, so it seldom happens twice. */
final class StaleFacts {
    private static final int RETRIES = 3;

    private StaleFacts() {}

    static <T> Uni<T> tryAgainOn(Supplier<Uni<T>> batch) {
        return Uni.createFrom()
                .<T>deferred(batch::get)
                .onFailure(StaleFactsException.class)
                .retry()
                .atMost(RETRIES)
                .onFailure(StaleFactsException.class)
                .transform(stale -> new UnavailableException(
                        "The cycles of these charges keep changing. Try again shortly.", stale));
    }
}
