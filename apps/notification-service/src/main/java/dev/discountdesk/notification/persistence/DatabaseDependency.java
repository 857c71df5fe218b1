package dev.discountdesk.notification.persistence;

import dev.discountdesk.platform.startup.Dependency;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Adds the pool to the startup check. Flyway connects with settings of its own. */
@Singleton
class DatabaseDependency {
    @Produces
    Dependency database(Pool pool) {
        return new Dependency("the database", () -> pool.query("select 1").execute());
    }
}
