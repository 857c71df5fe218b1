package dev.discountdesk.platform.storage;

import dev.discountdesk.platform.startup.Dependency;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Flyway has connected by the time this is tried, but over JDBC, whose settings are not those of the pool. */
@Singleton
class DatabaseDependency {
    @Produces
    Dependency database(Database database) {
        return new Dependency("the database", () -> database.read(() -> Sql.one("select 1::bigint", Row::number)));
    }
}
