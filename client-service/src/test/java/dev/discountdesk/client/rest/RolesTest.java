package dev.discountdesk.client.rest;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Rights;
import dev.discountdesk.testing.Route;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class RolesTest extends RouteTest {
    DataSource database;

    /** The probes name no format, so an internal list that held another test's newest discounts would answer 503. */
    @BeforeEach
    void removeWhatOnlyTheNewestFormatIsShown() throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("delete from discount where client_id in (select id from client where format > 2)");
        }
    }

    @Test
    void eachRouteAdmitsItsRolesAndNobodyElse() {
        Rights rights = new Rights()
                .allow("GET /api/v1/.*", Rights.STAFF)
                .allow(
                        "(GET|POST) /internal/erasures.*",
                        Set.of("discount-order-service", "billing-service", "notification-service"))
                .allow("PUT /api/v1/ended-sessions/.*", Rights.STAFF)
                .allow("(POST|PUT|PATCH|DELETE) /api/v1/clients/.*", Set.of("client-admin"))
                .allow("PUT /api/v1/discount-policy", Set.of("billing-admin"))
                .allow("POST /internal/(snapshots|decisions)", Set.of("validation-service"))
                .allow(
                        "(GET|POST|PUT) /internal/fence.*|GET /internal/(discounts|(packed/)?statement|credits.*)|POST /internal/(packed/)?pricing-facts",
                        Set.of("billing-service"));

        Route.of("client-service").forEach(route -> rights.check(route, anonymous(), issuer));
    }
}
