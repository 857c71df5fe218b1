package dev.discountdesk.platform.storage;

import dev.discountdesk.platform.startup.Dependency;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Checks the reactive pool at the start. That Flyway has connected proves nothing: it has its own settings. */
@Singleton
class DatabaseDependency {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final String HAS_OUR_SETTINGS =
            "select source = 'client' from pg_settings where name = 'lock_timeout'";

    private final Pool pool;

    DatabaseDependency(Pool pool) {
        this.pool = pool;
    }

    @Produces
    Dependency database() {
        return new Dependency("the database", this::check);
    }

    /** Waiting would not mend this. Any other failure is left to the startup probe. */
    void refusePooler(@Observes StartupEvent start) {
        check().ifNoItem()
                .after(TIMEOUT)
                .fail()
                .onFailure(failure -> !(failure instanceof ConfigurationException))
                .recoverWithNull()
                .await()
                .indefinitely();
    }

    Uni<Void> check() {
        return pool.query(HAS_OUR_SETTINGS)
                .execute()
                .onFailure(failure -> String.valueOf(failure.getMessage()).contains("unsupported startup parameter"))
                .transform(failure -> pooler("refuses the connection's settings (" + failure.getMessage() + ")"))
                .invoke(rows -> {
                    if (!rows.iterator().next().getBoolean(0)) {
                        throw pooler("drops the connection's settings");
                    }
                })
                .replaceWithVoid();
    }

    private static ConfigurationException pooler(String fault) {
        return new ConfigurationException("A pooler such as PgBouncer " + fault
                + ". Point DISCOUNT_DESK_DB_URL at PostgreSQL itself: the timeouts, prepared statements and LISTEN"
                + " need a session of their own.");
    }
}
