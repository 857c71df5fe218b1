package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Route;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Who may do what. The routes come from the jars and the rights from the contract, so a new route is judged too. */
class RolesIT {
    private static final Set<String> STAFF =
            Set.of("viewer", "order-clerk", "client-admin", "billing-admin", "approver");
    private static final List<String> EVERY_ROLE = Stream.of(
                    STAFF, Production.SERVICES, List.of("notification-service", "unrelated-role"))
            .flatMap(Collection::stream)
            .toList();

    /** The first that matches counts. */
    private static final List<Right> RIGHTS = List.of(
            new Right(
                    "GET /api/v1/discount-orders/(confirmations|imports/[^/]+/summary)",
                    Stream.concat(STAFF.stream(), Stream.of("notification-service"))
                            .collect(Collectors.toSet())),
            new Right("GET /api/v1/.*", STAFF),
            new Right("POST /api/v1/discount-orders/preview", STAFF),
            new Right("POST /api/v1/bill-cycles/([^/]+/pricing|quote)", STAFF),
            new Right("POST /api/v1/discount-orders/.*/(approve|decline)", Set.of("approver")),
            new Right("(POST|PUT|DELETE) /api/v1/discount-orders.*", Set.of("order-clerk")),
            new Right("(POST|PUT|DELETE) /api/v1/clients/.*", Set.of("client-admin")),
            new Right("PUT /api/v1/discount-policy", Set.of("billing-admin")),
            new Right("POST /api/v1/bill-cycles.*", Set.of("billing-admin")),
            new Right(
                    "POST /internal/(snapshots|decisions|calendar)|GET /internal/calendar",
                    Set.of(Stack.VALIDATION_SERVICE)),
            new Right(
                    "(GET|POST|PUT) /internal/fence.*|GET /internal/(discounts|statement)|POST /internal/pricing-facts",
                    Set.of(Stack.BILLING_SERVICE)),
            new Right("POST /internal/previews", Set.of(Stack.ORDER_SERVICE)));

    private static final Set<String> PUBLIC_PAGES = Set.of("/signed-out", "/not-found");

    private final Production production = Production.shared();

    private record Right(String operations, Set<String> roles) {}

    static Stream<Route> serviceRoutes() {
        return Production.SERVICES.stream().flatMap(service -> Route.of(service).stream());
    }

    static Stream<Route> consolePages() {
        return Route.of(Stack.CONSOLE).stream().filter(route -> !PUBLIC_PAGES.contains(route.path()));
    }

    @ParameterizedTest
    @MethodSource("serviceRoutes")
    void aRouteAdmitsItsRolesAndNobodyElse(Route route) {
        Set<String> allowed = RIGHTS.stream()
                .filter(right -> route.operation().matches(right.operations()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing says who may call " + route))
                .roles();
        Api service = production.api(route.application());

        assertSoftly(softly -> {
            softly.assertThat(route.probe(service).status())
                    .as("without a token")
                    .isEqualTo(401);
            softly.assertThat(
                            route.probe(service.as(production.token("nobody"))).status())
                    .as("without a role")
                    .isEqualTo(403);
            for (String role : EVERY_ROLE) {
                Response answer = route.probe(service.as(production.token("holder", role)));
                softly.assertThat(answer.status())
                        .as("as %s: %s", role, answer)
                        .isIn(allowed.contains(role) ? List.of(200, 400, 404) : List.of(403));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("consolePages")
    void theConsoleSendsAStrangerToTheIssuer(Route page) {
        Response answer = page.probe(production.api(Stack.CONSOLE)).expect(302);

        assertThat(answer.header("Location")).startsWith(production.issuer.url() + "/authorize?");
    }

    @Test
    void aViewerMayPreviewAnImportThatOnlyAClerkMayStore() {
        Route preview = new Route(Stack.ORDER_SERVICE, "POST", Api.ORDERS + "/import?preview=true", "text/csv");
        Api orders = production.api(Stack.ORDER_SERVICE);

        assertThat(preview.probe(orders.as(production.token("holder", "viewer")))
                        .at("/code"))
                .isEqualTo("MALFORMED_REQUEST");
        assertThat(preview.probe(orders.as(production.token("nobody"))).status())
                .isEqualTo(403);
    }

    @Test
    void historyNamesEachCallerByUsernameOrElseBySubject() {
        Scenario scenario = Scenario.in(production);
        Api orders = production.api(Stack.ORDER_SERVICE);
        JwtClaims nameless = production.issuer.claims("crm", "order-clerk");
        nameless.unsetClaim("preferred_username");

        String id = orders.as(production.token("day-shift", "order-clerk"))
                .post(Api.ORDERS + "?submit=false", scenario.discount("LOYALTY"))
                .expect(201)
                .at("/id");
        orders.as(production.issuer.sign(nameless))
                .request("POST", Api.ORDERS + "/" + id + "/submit")
                .send()
                .expect(202);

        assertThat(scenario.orders().all(Api.ORDERS + "/" + id + "/history"))
                .map(entry ->
                        entry.get("event").asText() + " by " + entry.path("by").asText())
                .startsWith("CREATED by day-shift", "SUBMITTED by id-of-crm");
    }

    @Test
    void aVoidedCycleNamesWhoVoidedItFirst() {
        int year = production.claimYear();
        Api billing = production.staff(Stack.BILLING_SERVICE);
        String cycle = Api.CYCLES + "/"
                + billing.recordCycle(year + "-01-01", year + "-01-31")
                        .get("id")
                        .asText();

        for (String name : List.of("controller", "latecomer")) {
            billing.as(production.token(name, "billing-admin"))
                    .post(cycle + "/void", Json.object().put("reason", "Wrong month"))
                    .expect(200);
        }

        assertThat(billing.get(cycle).at("/voidedBy")).isEqualTo("controller");
    }

    @Test
    void anIdempotencyKeyBelongsToItsCaller() {
        Scenario scenario = Scenario.in(production);

        List<String> ids = Stream.of("crm", "crm", "web-shop")
                .map(name -> scenario.orders()
                        .as(production.token(name, "order-clerk"))
                        .request("POST", Api.ORDERS + "?submit=false")
                        .header("Idempotency-Key", scenario.clientId())
                        .json(scenario.discount("LOYALTY"))
                        .send()
                        .expect(200, 201)
                        .at("/id"))
                .toList();

        assertThat(ids.get(0)).isEqualTo(ids.get(1)).isNotEqualTo(ids.get(2));
    }
}
