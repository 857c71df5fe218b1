package dev.discountdesk.testing;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Who may call a service's routes. The routes come from its classes, so one that is not listed here fails. */
public final class Rights {
    public static final Set<String> STAFF =
            Set.of("viewer", "order-clerk", "client-admin", "biller", "billing-admin", "approver");
    private static final List<String> OTHER_ROLES = List.of(
            "client-service",
            "billing-service",
            "discount-order-service",
            "validation-service",
            "notification-service",
            "unrelated-role");

    private final List<Right> rights = new ArrayList<>();

    private record Right(String operations, Set<String> roles) {}

    /**
     * The first that matches counts.
     *
     * @param operations a pattern for {@link Route#operation()}
     */
    public Rights allow(String operations, Set<String> roles) {
        rights.add(new Right(operations, roles));
        return this;
    }

    /** Fails unless the route admits its roles, and nobody else. */
    public void check(Route route, Api anonymous, Issuer issuer) {
        Set<String> allowed = rights.stream()
                .filter(right -> route.operation().matches(right.operations()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing says who may call " + route))
                .roles();
        assertSoftly(softly -> {
            softly.assertThat(route.probe(anonymous).status())
                    .as("%s without a token", route)
                    .isEqualTo(401);
            softly.assertThat(route.probe(anonymous.as(issuer.token("nobody"))).status())
                    .as("%s without a role", route)
                    .isEqualTo(403);
            Stream.concat(STAFF.stream(), OTHER_ROLES.stream()).forEach(role -> {
                Response answer = route.probe(anonymous.as(issuer.token("holder", role)));
                softly.assertThat(answer.status())
                        .as("as %s: %s", role, answer)
                        .isIn(allowed.contains(role) ? List.of(200, 400, 404) : List.of(403));
            });
        });
    }
}
