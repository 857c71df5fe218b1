package dev.discountdesk.notification.persistence;

import dev.discountdesk.platform.postgres.SocketTimeouts;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Gives the service's pool its {@link SocketTimeouts}. */
@Singleton
class PoolCreator implements PgPoolCreator {
    @Override
    public Pool create(Input input) {
        return SocketTimeouts.createPool(input.vertx(), input.poolOptions(), input.pgConnectOptionsList());
    }
}
