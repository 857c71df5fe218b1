package dev.discountdesk.systemtests.production;

import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import java.util.Base64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The main job through {@code start --oidc}, against a real Keycloak with the shipped realm. */
@Tag("full")
class KeycloakIT {
    private final Keycloak keycloak = Keycloak.shared();

    @Test
    void aMonthIsBilledByCallersWhoEachHoldOneRole() {
        try (Stack stack = Stack.named("keycloak")
                .issuer(keycloak.issuer(), keycloak.secret())
                .start()) {
            Api clients = stack.api().as(keycloak.tokenOfNewSystem("provisioning", "client-admin"));
            Api orders = stack.api().as(keycloak.tokenOfNewSystem("crm", "order-clerk"));
            Api billing = stack.api().as(keycloak.tokenOfNewSystem("biller", "billing-admin"));
            String client = clients.newClient();
            JsonNode order = order(client, percent("TV", "LOYALTY", "10", "2027-03-01", "2027-03-31"));

            stack.api().post(Api.ORDERS, order).expect(401);
            billing.post(Api.ORDERS, order).expect(403);
            String isValid =
                    billing.post(Api.ORDERS + "/preview", order).expect(200).at("/valid");
            String orderId = orders.decide(order).get("id").asText();
            String cycleId =
                    billing.recordCycle("2027-03-01", "2027-03-31").get("id").asText();
            Response priced = billing.post(Api.CYCLES + "/" + cycleId + "/pricing", """
                    {"charges": [{"clientId": "%s", "service": "TV", "amount": "50.00", "currency": "EUR"}]}""".formatted(client));

            assertThat(isValid).isEqualTo("true");
            assertThat(priced.expect(200).at("/lines/0/net")).isEqualTo("45.00");
            assertThat(clients.get(Api.ORDERS + "/" + orderId + "/history").at("/items/0/by"))
                    .isEqualTo("service-account-crm");
            assertThat(Production.APPLICATIONS)
                    .allSatisfy(name -> assertThat(stack.log(name)).doesNotContain(keycloak.secret()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Stack.BILLING_SERVICE, Stack.ORDER_SERVICE, Stack.VALIDATION_SERVICE, Production.NOTIFIER})
    void aServiceHoldsTheRoleOfItsNameAndNoOther(String service) {
        String secret = service.equals(Production.NOTIFIER) ? keycloak.notificationServiceSecret() : keycloak.secret();

        String token = keycloak.signIn(service, secret).expect(200).at("/access_token");

        JsonNode claims = Json.parse(new String(Base64.getUrlDecoder().decode(token.split("\\.")[1]), UTF_8));
        assertThat(Yaml.strings(claims.get("groups"))).containsExactly(service);
        assertThat(claims.get("aud").asText()).isEqualTo("discount-desk");
    }

    @Test
    void aPersonWhoIsGivenAServicesRoleDoesNotGetItInAToken() {
        keycloak.createUser("overprivileged", Api.uniqueId(), "order-clerk", Stack.VALIDATION_SERVICE);

        assertThat(keycloak.rolesThroughTheConsole("overprivileged"))
                .containsExactlyInAnyOrder("order-clerk", "viewer");
    }

    @Test
    void aClientsOwnSecretReplacesTheCommonOne() {
        assertThat(keycloak.signIn(Production.NOTIFIER, keycloak.secret()).status())
                .isEqualTo(401);
    }
}
