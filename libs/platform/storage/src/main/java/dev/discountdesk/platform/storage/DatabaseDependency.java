package dev.discountdesk.platform.storage;

import dev.discountdesk.platform.startup.Dependency;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Makes the startup probe wait for the reactive pool. That Flyway has connected proves nothing: it has its own settings. */
@Singleton
class DatabaseDependency {
    @Produces
    Dependency database(Database database) {
        return new Dependency("the database", () -> database.read(() -> Sql.one("select 1::bigint", Row::number)));
    }
}
