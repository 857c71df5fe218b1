package dev.discountdesk.platform.storage;

import dev.discountdesk.platform.async.Bulkhead;
import dev.discountdesk.platform.async.Detached;
import dev.discountdesk.platform.async.OverloadedException;
import dev.discountdesk.platform.async.UnavailableException;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The way into the service's database. Within the work, use Panache repositories and {@link Sql}, one thing at a time.
 *
 * <p>Work runs to its end when the caller hangs up. It fails with an {@link UnavailableException} if the database does
 * not answer in time; a write may have committed all the same. It fails with the subclass {@link LockTimeoutException}
 * if it waits 3 s for a lock. No single statement may take more than 10 s, so cut large work into slices.
 */
@Singleton
public class Database {
    /** For work that no caller waits for, and that would only be started over. */
    public static final Duration BATCH_TIMEOUT = Duration.ofSeconds(30);

    private static final Logger LOG = Logger.getLogger(Database.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(7);
    private static final Duration LONG_LOCK_TIMEOUT = Duration.ofSeconds(9);
    /** Limits the work that runs or waits for a connection, since the pool would queue any amount. */
    private static final int MAX_UNDER_WAY = 3000;

    private final Detached detached;
    private final Bulkhead searches;
    private final Semaphore places = new Semaphore(MAX_UNDER_WAY);
    private final AtomicBoolean isUnavailable = new AtomicBoolean();

    Database(Detached detached, @ConfigProperty(name = "quarkus.datasource.reactive.max-size") int connections) {
        this.detached = detached;
        searches = new Bulkhead(Math.max(1, connections / 3));
    }

    /** For quick reads whose statements need not agree with one another. */
    public <T> Uni<T> read(Supplier<Uni<T>> work) {
        return withoutTransaction(TIMEOUT, work);
    }

    /** For reads that must all see the same moment. */
    public <T> Uni<T> snapshot(Supplier<Uni<T>> work) {
        return run(TIMEOUT, () -> inSnapshot(work));
    }

    /** Like a {@link #snapshot(Supplier) snapshot}, in one round trip instead of four. */
    public <T> Uni<T> snapshot(Query<T> query) {
        return read(query::runInSnapshot);
    }

    /**
     * A {@link #read} that can be slow and that no decision waits for: a filtered list, a statement, pricing. These share
     * a third of the connections, so that the rest stay free for orders.
     */
    public <T> Uni<T> search(Supplier<Uni<T>> work) {
        return run(TIMEOUT, () -> searches.run(TIMEOUT, () -> Panache.withSession(work)));
    }

    /** A {@link #search} whose statements all see the same moment. */
    public <T> Uni<T> searchInSnapshot(Supplier<Uni<T>> work) {
        return run(TIMEOUT, () -> searches.run(TIMEOUT, () -> inSnapshot(work)));
    }

    public <T> Uni<T> searchInSnapshot(Query<T> query) {
        return search(query::runInSnapshot);
    }

    /** One statement, which is its own transaction. */
    public Uni<Void> write(Writes writes) {
        return withoutTransaction(TIMEOUT, writes::run);
    }

    /** For work whose statements each commit by themselves. */
    public <T> Uni<T> withoutTransaction(Duration timeout, Supplier<Uni<T>> work) {
        return run(timeout, () -> Panache.withSession(work));
    }

    /** One READ COMMITTED transaction. */
    public <T> Uni<T> transaction(Supplier<Uni<T>> work) {
        return run(TIMEOUT, () -> Panache.withTransaction(work));
    }

    /** A long transaction, such as an import. It is costly to start over, so it waits 9 s for a lock. */
    public <T> Uni<T> transaction(Duration timeout, Supplier<Uni<T>> work) {
        return run(
                timeout,
                () -> Panache.withTransaction(
                        () -> setLockTimeout(LONG_LOCK_TIMEOUT).chain(work::get)));
    }

    /** Sets how long the rest of the current transaction waits for each lock. It costs a round trip. */
    public static Uni<Void> setLockTimeout(Duration timeout) {
        return Sql.update("select set_config('lock_timeout', $1, true)", timeout.toMillis() + "ms")
                .replaceWithVoid();
    }

    private static <T> Uni<T> inSnapshot(Supplier<Uni<T>> work) {
        return Panache.withTransaction(() -> Sql.update("set transaction isolation level repeatable read, read only")
                .chain(work::get));
    }

    private <T> Uni<T> run(Duration timeout, Supplier<Uni<T>> work) {
        return detached.run(
                        timeout,
                        () -> places.tryAcquire()
                                ? Uni.createFrom().<T>deferred(work::get).eventually(() -> places.release())
                                : Uni.createFrom().<T>failure(new OverloadedException()))
                .invoke(() -> isUnavailable.set(false))
                .onFailure()
                .transform(this::classify);
    }

    private Throwable classify(Throwable failure) {
        if (failure instanceof UnavailableException) {
            return failure;
        }
        if (SqlFailure.isLockTimeout(failure)) {
            return new LockTimeoutException(failure);
        }
        if (!SqlFailure.isOutage(failure)) {
            return failure;
        }
        if (!isUnavailable.getAndSet(true)) {
            LOG.warnf("The database does not answer: %s", failure.toString());
        }
        return new UnavailableException("The database does not answer. Try again shortly.", failure);
    }
}
