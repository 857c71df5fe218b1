package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Route;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In the production profile every route is closed to strangers. Each service's {@code RolesTest} says who may call it. */
@Tag("full")
class RolesIT {
    static final Set<String> PUBLIC_PAGES = Set.of("/signed-out", "/api/v1/openapi.json");

    private final Production production = Production.shared();

    static Stream<Route> serviceRoutes() {
        return Production.SERVICES.stream().flatMap(service -> Route.of(service).stream());
    }

    @ParameterizedTest
    @MethodSource("serviceRoutes")
    void aRouteNeedsATokenAndARole(Route route) {
        Api service = production.api(route.application());

        route.probe(service).expect(401);
        route.probe(service.as(production.token("nobody"))).expect(403);
    }

    static Stream<Route> consolePages() {
        return Route.of(Stack.CONSOLE).stream().filter(route -> !PUBLIC_PAGES.contains(route.path()));
    }

    @ParameterizedTest
    @MethodSource("consolePages")
    void theConsoleSendsAStrangerToTheIssuer(Route page) {
        Response answer = page.probe(production.api(Stack.CONSOLE)).expect(302);

        assertThat(answer.header("Location")).startsWith(production.issuer.url() + "/authorize?");
    }
}
