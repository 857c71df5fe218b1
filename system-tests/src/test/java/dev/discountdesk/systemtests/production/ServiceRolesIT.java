package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Route;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A person in a group that has a service's name is not that service. */
@Tag("full")
class ServiceRolesIT {
    private final Production production = Production.shared();

    @ParameterizedTest
    @ValueSource(strings = {"azp", "client_id", "cid", "appid"})
    void aTokenOfAnotherClientOpensNoInternalRouteAndKeepsItsOtherRoles(String claim) {
        JwtClaims claims = production.issuer.claims(
                "clerk",
                "viewer",
                Stack.BILLING_SERVICE,
                Stack.ORDER_SERVICE,
                Stack.VALIDATION_SERVICE,
                Production.NOTIFIER);
        claims.setClaim(claim, "console");
        String token = production.issuer.sign(claims);

        assertThat(Production.SERVICES.stream()
                        .flatMap(service -> Route.of(service).stream())
                        .filter(route -> route.path().startsWith("/internal/")))
                .isNotEmpty()
                .allSatisfy(
                        route -> route.probe(production.api(route.application()).as(token))
                                .expect(403));
        production.api(Stack.BILLING_SERVICE).as(token).get(Api.CYCLES).expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"azp", "client_id", "cid", "appid"})
    void aServiceKeepsTheRoleOfItsOwnNameAlone(String claim) {
        JwtClaims claims = production.issuer.claims("service", Stack.BILLING_SERVICE, Stack.VALIDATION_SERVICE);
        claims.setClaim(claim, Stack.BILLING_SERVICE);
        Api clients = production.api(Stack.CLIENT_SERVICE).as(production.issuer.sign(claims));

        clients.request("GET", "/internal/discounts")
                .header("Discount-Desk-Format", "3")
                .send()
                .expect(200, 400);
        clients.post("/internal/decisions", "{").expect(403);
    }
}
