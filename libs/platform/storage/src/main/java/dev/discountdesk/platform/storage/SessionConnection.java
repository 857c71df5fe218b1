package dev.discountdesk.platform.storage;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import org.hibernate.reactive.mutiny.impl.MutinySessionImpl;
import org.hibernate.reactive.pool.ReactiveConnection;

/**
 * The connection of the current Panache session, and so its transaction. Hibernate Reactive offers it only through an
 * internal class, which nothing else may name. The public way, a native query, is parsed anew on every call.
 */
final class SessionConnection {
    private SessionConnection() {}

    static Uni<ReactiveConnection> current() {
        return Panache.getSession().map(session -> ((MutinySessionImpl) session).getReactiveConnection());
    }
}
