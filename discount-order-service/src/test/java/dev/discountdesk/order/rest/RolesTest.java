package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Rights;
import dev.discountdesk.testing.Route;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashSet;
import java.util.Set;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class RolesTest extends RouteTest {
    @Test
    void eachRouteAdmitsItsRolesAndNobodyElse() {
        Set<String> staffAndNotifier = new HashSet<>(Rights.STAFF);
        staffAndNotifier.add("notification-service");
        Rights rights = new Rights()
                .allow("GET /api/v1/discount-orders/(confirmations|imports/[^/]+/summary)", staffAndNotifier)
                .allow("GET /api/v1/.*|POST /api/v1/discount-orders/preview", Rights.STAFF)
                .allow("POST /api/v1/discount-orders/.*/(approve|decline)", Set.of("approver"))
                .allow("POST /api/v1/discount-orders/.*/withdraw", Set.of("order-clerk", "approver"))
                .allow("(POST|PUT|DELETE) /api/v1/discount-orders.*", Set.of("order-clerk"));

        Route.of("discount-order-service").forEach(route -> rights.check(route, anonymous(), issuer));
    }

    @Test
    void aViewerMayPreviewAnImportThatOnlyAClerkMayStore() {
        Route preview = new Route("discount-order-service", "POST", ORDERS + "/import?preview=true", "text/csv");

        assertThat(preview.probe(as("holder", "viewer")).at("/code")).isEqualTo("MALFORMED_REQUEST");
        assertThat(preview.probe(as("nobody")).status()).isEqualTo(403);
    }

    @Test
    void historyNamesEachCallerByUsernameOrElseBySubject() {
        JwtClaims nameless = issuer.claims("crm", "order-clerk");
        nameless.unsetClaim("preferred_username");

        String id = as("day-shift", "order-clerk")
                .post(
                        ORDERS + "?submit=false",
                        order(Api.uniqueId(), percent("TV", "LOYALTY", "10", "2027-03-01", null)))
                .expect(201)
                .at("/id");
        anonymous()
                .as(issuer.sign(nameless))
                .request("POST", ORDERS + "/" + id + "/submit")
                .send()
                .expect(202);

        assertThat(Importer.lines(api().all(ORDERS + "/" + id + "/history"), "event", "by"))
                .containsExactly("CREATED day-shift", "SUBMITTED id-of-crm");
    }
}
