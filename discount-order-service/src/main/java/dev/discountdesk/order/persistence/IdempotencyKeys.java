package dev.discountdesk.order.persistence;

import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers for good which order or import each caller's key made.
 *
 * <p>A key is <em>held</em> while the transaction that claimed it is still open. A second request with that key tries
 * again after a pause. Waiting in the database would tie up a connection, and delay the orders that share its commit.
 */
@ApplicationScoped
public class IdempotencyKeys implements PanacheRepositoryBase<IdempotencyKey, IdempotencyKey.Name> {
    /** How long a request waits for a held key, unless it is an import. */
    public static final Duration HELD_TIMEOUT = Duration.ofSeconds(6);

    private static final Duration RETRY_PAUSE = Duration.ofMillis(200);
    private static final String CLAIM = "select * from claim_idempotency_keys((select jsonb_agg(claim) from "
            + IdempotencyKey.TABLE.unnest("claim") + "))";

    /** Stores the keys that are new, and gives the ids of the orders or imports that they are for. */
    public Uni<Set<UUID>> claim(List<IdempotencyKey> keys) {
        return Sql.list(CLAIM, Row::uuid, IdempotencyKey.TABLE.arrays(keys)).map(Set::copyOf);
    }

    /** Does the work if the key is free, and otherwise gives what its first request made. Call it in a transaction. */
    public Uni<UUID> once(IdempotencyKey key, Supplier<Uni<UUID>> work) {
        return claim(List.of(key)).chain(claimed -> claimed.isEmpty() ? madeBefore(key) : work.get());
    }

    public Uni<Boolean> isStored(@Nullable IdempotencyKey key) {
        return key == null ? Uni.createFrom().item(false) : findById(key.name()).map(Objects::nonNull);
    }

    /** Like {@link #madeBefore}, but empty for a key that is not stored. */
    public Uni<Optional<UUID>> madeIfAny(IdempotencyKey key) {
        return findById(key.name()).map(first -> Optional.ofNullable(first).map(found -> found.resourceFor(key)));
    }

    /** What the first request with this key made. Fails if that was another request, or if the key is held. */
    public Uni<UUID> madeBefore(IdempotencyKey unclaimed) {
        return madeIfAny(unclaimed)
                .map(made -> made.orElseThrow(() -> new OrderException(
                        OrderException.Reason.IDEMPOTENCY_KEY_HELD,
                        "An earlier request with this Idempotency-Key is still under way. Try again shortly.")));
    }

    /** Repeats the attempt, which includes its transaction, for as long as its key is held and the time lasts. */
    public static <T> Uni<T> retryWhileHeld(Duration timeout, Supplier<Uni<T>> attempt) {
        long start = System.nanoTime();
        return Uni.createFrom()
                .<T>deferred(attempt::get)
                .onFailure(IdempotencyKeys::isHeld)
                .call(() -> Uni.createFrom().voidItem().onItem().delayIt().by(RETRY_PAUSE))
                .onFailure()
                .retry()
                .until(failure -> isHeld(failure) && System.nanoTime() - start < timeout.toNanos());
    }

    private static boolean isHeld(Throwable failure) {
        return failure instanceof OrderException refusal
                && refusal.reason() == OrderException.Reason.IDEMPOTENCY_KEY_HELD;
    }
}
