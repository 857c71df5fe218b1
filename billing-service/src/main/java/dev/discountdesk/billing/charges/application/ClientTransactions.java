package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.persistence.LineTable;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Bulkhead;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.SqlFailure;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Runs transactions that hold their clients' locks. One that finds a client locked gives up its connection and tries
 * again later, so that the calls for a busy client cannot take every connection from the other clients.
 */
@Singleton
class ClientTransactions {
    /** For a connection and the clients together. */
    private static final Duration MAX_WAIT = Database.BATCH_TIMEOUT;

    private static final Duration CLIENT_LOCK_TIMEOUT = Duration.ofMillis(100);
    /** As in any long transaction, whose work is costly to start over. */
    private static final Duration OTHER_LOCK_TIMEOUT = Duration.ofSeconds(9);

    private static final long FIRST_PAUSE_MILLIS = 25;
    /** Short, or newer calls for the same client would keep getting in first. */
    private static final long LONGEST_PAUSE_MILLIS = 400;

    private static final class ClientLockedException extends UnavailableException {
        ClientLockedException(Throwable cause) {
            super("Another change to the same data is under way. Try again shortly.", cause);
        }
    }

    private final Database database;
    private final LineTable lines;
    private final Vertx vertx;
    /** Half of the connections. Searches have a third, and the rest stay free for the calendar, which every order waits for. */
    private final Bulkhead places;

    ClientTransactions(
            Database database,
            LineTable lines,
            Vertx vertx,
            @ConfigProperty(name = "quarkus.datasource.reactive.max-size") int connections) {
        this.database = database;
        this.lines = lines;
        this.vertx = vertx;
        places = new Bulkhead(Math.max(1, connections / 2));
    }

    /** The work starts once the clients are locked, and is never repeated. */
    <T> Uni<T> run(Set<ClientId> clients, Supplier<Uni<T>> work) {
        Supplier<Uni<T>> transaction = () ->
                database.transaction(Database.BATCH_TIMEOUT, () -> lock(clients).chain(work::get));
        return Uni.createFrom()
                .deferred(() -> attempt(transaction, System.nanoTime() + MAX_WAIT.toNanos(), FIRST_PAUSE_MILLIS));
    }

    private <T> Uni<T> attempt(Supplier<Uni<T>> transaction, long deadlineNanos, long pauseMillis) {
        return places.run(Duration.ofNanos(deadlineNanos - System.nanoTime()), transaction)
                .onFailure(failure -> failure instanceof ClientLockedException && deadlineNanos - System.nanoTime() > 0)
                .recoverWithUni(() -> pauseUpTo(pauseMillis)
                        .chain(() ->
                                attempt(transaction, deadlineNanos, Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS))));
    }

    private Uni<Void> lock(Set<ClientId> clients) {
        return Database.setLockTimeout(CLIENT_LOCK_TIMEOUT)
                .chain(() -> lines.lockClients(clients))
                .onFailure(SqlFailure::isLockTimeout)
                .transform(ClientLockedException::new)
                .chain(() -> Database.setLockTimeout(OTHER_LOCK_TIMEOUT));
    }

    /** Random, so that rivals spread out. A Vert.x timer, unlike Mutiny's backoff, goes on in the caller's context. */
    private Uni<Void> pauseUpTo(long millis) {
        long pause = ThreadLocalRandom.current().nextLong(millis / 2, millis);
        return Uni.createFrom().emitter(over -> vertx.setTimer(pause, unused -> over.complete(null)));
    }
}
