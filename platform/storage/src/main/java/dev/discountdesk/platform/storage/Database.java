package dev.discountdesk.platform.storage;

import dev.discountdesk.platform.async.Detached;
import dev.discountdesk.platform.problem.Problem;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * The way into the service's database. Work goes on to its end when the caller hangs up, and a database that is away
 * or swamped gives a 503 in time. Within the work, use Panache repositories and {@link Sql}, one thing at a time.
 */
@Singleton
public class Database {
    /** For work that no caller waits for, and that would only be started over. */
    public static final Duration PATIENCE_FOR_BATCHES = Duration.ofSeconds(30);

    private static final Logger LOG = Logger.getLogger(Database.class);
    private static final Duration PATIENCE = Duration.ofSeconds(7);
    /** The pool's own queue has no bound. */
    private static final int MAX_UNDER_WAY = 3000;

    private final Detached detached;
    private final Semaphore places = new Semaphore(MAX_UNDER_WAY);
    private final AtomicBoolean isAway = new AtomicBoolean();

    Database(Detached detached) {
        this.detached = detached;
    }

    /** For reads whose statements need not agree with one another. */
    public <T> Uni<T> read(Supplier<Uni<T>> work) {
        return withoutTransaction(PATIENCE, work);
    }

    /** For reads that must all see the same moment. */
    public <T> Uni<T> snapshot(Supplier<Uni<T>> work) {
        return transaction(() -> Sql.update("set transaction isolation level repeatable read, read only")
                .chain(work::get));
    }

    public <T> Uni<T> read(Query<T> query) {
        return read(query::run);
    }

    /** One statement, which is its own transaction. After a 503 it may or may not have committed. */
    public Uni<Void> write(Writes writes) {
        return withoutTransaction(PATIENCE, writes::run);
    }

    /** For work whose statements each commit by themselves. */
    public <T> Uni<T> withoutTransaction(Duration patience, Supplier<Uni<T>> work) {
        return run(patience, () -> Panache.withSession(work));
    }

    /** One READ COMMITTED transaction. After a 503 it may or may not have committed. */
    public <T> Uni<T> transaction(Supplier<Uni<T>> work) {
        return transaction(PATIENCE, work);
    }

    public <T> Uni<T> transaction(Duration patience, Supplier<Uni<T>> work) {
        return run(patience, () -> Panache.withTransaction(work));
    }

    private <T> Uni<T> run(Duration patience, Supplier<Uni<T>> work) {
        return detached.run(
                        patience,
                        () -> places.tryAcquire()
                                ? Uni.createFrom().<T>deferred(work::get).eventually(() -> places.release())
                                : Uni.createFrom()
                                        .<T>failure(Problem.overloaded().exception()))
                .invoke(() -> isAway.set(false))
                .onFailure(SqlFailure::isOutage)
                .transform(this::unavailable);
    }

    private Throwable unavailable(Throwable cause) {
        if (!isAway.getAndSet(true)) {
            LOG.warnf("The database does not answer: %s", cause.toString());
        }
        return Problem.unavailable("The database does not answer. Try again shortly.")
                .exception();
    }
}
