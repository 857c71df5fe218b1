package dev.discountdesk.client.rest;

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
                .allow("GET /api/v1/.*", Rights.STAFF)
                .allow("(POST|PUT|DELETE) /api/v1/clients/.*", Set.of("client-admin"))
                .allow("PUT /api/v1/discount-policy", Set.of("billing-admin"))
                .allow("POST /internal/(snapshots|decisions)", Set.of("validation-service"))
                .allow(
                        "(GET|POST|PUT) /internal/fence.*|GET /internal/(discounts|statement)|POST /internal/pricing-facts",
                        Set.of("billing-service"));

        Route.of("client-service").forEach(route -> rights.check(route, anonymous(), issuer));
    }
}
