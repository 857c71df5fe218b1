package dev.discountdesk.validation.rest;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Rights;
import dev.discountdesk.testing.Route;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Peers.class)
class RolesTest extends RouteTest {
    @Test
    void eachRouteAdmitsItsRolesAndNobodyElse() {
        Rights rights = new Rights().allow("POST /internal/(previews|billed-days)", Set.of("discount-order-service"));

        Route.of("validation-service").forEach(route -> rights.check(route, anonymous(), issuer));
    }
}
