package dev.discountdesk.order.persistence;

import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.pgclient.PgConnection;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** PostgreSQL's LISTEN and NOTIFY, by which a replica tells the others that it has applied verdicts. One may be lost. */
@Singleton
public class VerdictNotifications {
    private static final Logger LOG = Logger.getLogger(VerdictNotifications.class);

    private final Pool pool;
    private final AtomicBoolean isListening = new AtomicBoolean();

    VerdictNotifications(Pool pool) {
        this.pool = pool;
    }

    public Uni<Integer> send() {
        return Sql.update("notify verdicts");
    }

    /** Starts listening, unless it is already. The pool closes an idle connection, so call this before every wait. */
    public void keepListening(Runnable listener) {
        if (isListening.compareAndSet(false, true)) {
            pool.getConnection()
                    .chain(connection -> listen(PgConnection.cast(connection), listener))
                    .subscribe()
                    .with(listening -> {}, failure -> {
                        LOG.debugf("Cannot listen for verdicts: %s", failure.toString());
                        isListening.set(false);
                    });
        }
    }

    private Uni<?> listen(PgConnection connection, Runnable listener) {
        connection.notificationHandler(notification -> listener.run()).closeHandler(() -> isListening.set(false));
        return connection.query("listen verdicts").execute().onFailure().call(connection::close);
    }
}
