package dev.discountdesk.billing.rest;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Rights;
import dev.discountdesk.testing.Route;
import dev.discountdesk.testing.StubService;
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
        peers.on("GET /internal/credits", call -> StubService.Answer.ok("{\"items\": []}"));
        peers.on("GET /internal/credits/.+", call -> new StubService.Answer(404, "{}"));
        Rights rights = new Rights()
                .allow("GET /api/v1/.*|POST /api/v1/bill-cycles/([^/]+/pricing|quote)", Rights.STAFF)
                .allow("POST /api/v1/charges/(what-if|quote)", Rights.STAFF)
                .allow("POST /api/v1/charges", Set.of("biller", "billing-admin"))
                .allow(
                        "POST /api/v1/(bill-cycles|credits).*|(PUT|DELETE) /api/v1/bill-schedules/.*",
                        Set.of("billing-admin"))
                .allow("(GET|POST) /internal/calendar", Set.of("validation-service"));

        Route.of("billing-service").forEach(route -> rights.check(route, anonymous(), issuer));
    }
}
