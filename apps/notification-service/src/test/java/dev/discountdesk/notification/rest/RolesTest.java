package dev.discountdesk.notification.rest;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Rights;
import dev.discountdesk.testing.Route;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class RolesTest extends RouteTest {
    @Test
    void eachRouteAdmitsItsRolesAndNobodyElse() {
        Rights rights = new Rights()
                .allow("GET /api/v1/deliveries", Rights.STAFF)
                .allow("POST /api/v1/deliveries/.*", Set.of("billing-admin"));

        Route.of("notification-service").forEach(route -> rights.check(route, anonymous(), issuer));
    }
}
