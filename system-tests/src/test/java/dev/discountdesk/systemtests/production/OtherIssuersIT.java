package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The four settings are all that another issuer needs, and a wrong one stops the rollout. */
@Tag("slow")
class OtherIssuersIT {
    private static final Duration DEADLINE = Duration.ofMinutes(1);

    @ParameterizedTest
    @EnumSource
    void servicesCallOneAnotherAndAUserSignsIn(Vendor vendor) {
        try (var issuer = new VendorIssuer(vendor);
                var clients = new LoginReplica(Stack.CLIENT_SERVICE, issuer, Map.of());
                var billing = new LoginReplica(Stack.BILLING_SERVICE, issuer, clients.asClientService());
                var console = new LoginReplica(Stack.CONSOLE, issuer, clients.asClientService())) {
            List.of(clients, billing, console).forEach(replica -> replica.await("started"));
            Api biller = billing.api().as(issuer.token("biller", "billing-admin"));
            int year = Stack.shared().claimYear();

            String cycle = biller.recordCycle(year + "-01-01", year + "-01-31")
                    .get("id")
                    .asText();
            biller.get(Api.CYCLES + "/" + cycle + "/discounts").expect(200);
            clients.api()
                    .as(issuer.token(Stack.BILLING_SERVICE, Stack.BILLING_SERVICE))
                    .request("GET", "/internal/credits")
                    .header("Discount-Desk-Format", "3")
                    .send()
                    .expect(200);
            clients.api()
                    .as(issuer.token(Stack.CONSOLE, Stack.BILLING_SERVICE))
                    .get("/internal/credits")
                    .expect(403);

            String client = Stack.shared().api().newClient();
            CookieJar browser = new CookieJar();
            assertThat(browser.open(console.url.resolve("/clients/" + client))
                            .expect(200)
                            .text())
                    .contains(VendorIssuer.USER);
            browser.get(console.url.resolve("/client-form")).expect(200);
            browser.get(console.url.resolve("/order-form?clientId=" + client)).expect(403);
            assertThat(issuer.refreshes).hasPositiveValue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOrderIsPreviewedAndDecided(Vendor vendor) {
        Stack stack = Stack.shared();
        Map<String, String> peers = new HashMap<>();
        stack.killAndHold(Stack.VALIDATION_SERVICE);
        try (var issuer = new VendorIssuer(vendor);
                var clients = peer(Stack.CLIENT_SERVICE, issuer, peers);
                var billing = peer(Stack.BILLING_SERVICE, issuer, peers);
                var validation = peer(Stack.VALIDATION_SERVICE, issuer, peers);
                var orders = peer(Stack.ORDER_SERVICE, issuer, peers)) {
            List.of(clients, billing, validation, orders).forEach(replica -> replica.await("started"));
            Api clerk = orders.api().as(issuer.token("crm", "order-clerk"));
            JsonNode order = Orders.order(
                    stack.api().newClient(), Orders.percent("TV", "LOYALTY", "10", "1999-01-01", "1999-01-31"));

            assertThat(clerk.post(Api.ORDERS + "/preview", order)
                            .expect(200)
                            .json()
                            .get("violations"))
                    .isEmpty();
            assertThat(clerk.decide(order).get("state").asText()).isEqualTo("VALIDATED");
        } finally {
            stack.release(Stack.VALIDATION_SERVICE);
            stack.awaitReady();
        }
    }

    @Test
    void aWrongSettingKeepsAServiceFromStartingAndIsNamed() {
        try (var issuer = new VendorIssuer(Vendor.ENTRA_ID);
                var otherIds =
                        new LoginReplica(Stack.CLIENT_SERVICE, issuer, Map.of("DISCOUNT_DESK_OIDC_CLIENTS", ""));
                var refused = new LoginReplica(Stack.BILLING_SERVICE, issuer, otherIds.asClientService());
                var noScope = new LoginReplica(Stack.BILLING_SERVICE, issuer, withoutScope(otherIds))) {
            await().atMost(DEADLINE).untilAsserted(() -> {
                assertThat(refused.process.log()).contains("token with 403", "DISCOUNT_DESK_OIDC_CLIENTS gives here");
                assertThat(noScope.process.log()).contains("invalid_scope");
            });

            refused.await("live");
            refused.api().get("/q/health/started").expect(503);
            noScope.await("live");
            noScope.api().get("/q/health/started").expect(503);
            assertThat(noScope.process.log()).containsOnlyOnce("is reached: {\"error\":\"invalid_scope\"");
        }
    }

    @Test
    void applicationsWaitUnreadyForAnIssuerThatIsStillStarting() {
        try (var issuer = new VendorIssuer(Vendor.OKTA)) {
            issuer.state = VendorIssuer.State.SILENT;
            try (var clients = new LoginReplica(Stack.CLIENT_SERVICE, issuer, Map.of());
                    var billing = new LoginReplica(Stack.BILLING_SERVICE, issuer, clients.asClientService());
                    var console = new LoginReplica(Stack.CONSOLE, issuer, clients.asClientService())) {
                List<LoginReplica> replicas = List.of(clients, billing, console);
                for (LoginReplica replica : replicas) {
                    replica.await("live");
                    replica.api().get("/q/health/ready").expect(503);
                    await().atMost(DEADLINE)
                            .until(() -> replica.process.log().contains("Not started until the issuer"));
                }

                issuer.state = VendorIssuer.State.UP;

                for (LoginReplica replica : replicas) {
                    replica.await("started");
                    replica.api().get("/q/health/ready").expect(200);
                    assertThat(replica.process.log())
                            .containsOnlyOnce("Not started until the issuer")
                            .doesNotContain("WARN  [io.quarkus.oidc", "Cannot compare", "cannot be reached");
                }
            }
        }
    }

    /** It calls those before it, and those after it call it. */
    private static LoginReplica peer(String service, VendorIssuer issuer, Map<String, String> addresses) {
        LoginReplica replica = new LoginReplica(service, issuer, addresses);
        addresses.put(
                "DISCOUNT_DESK_" + service.toUpperCase(Locale.ROOT).replace('-', '_') + "_URL", replica.url.toString());
        return replica;
    }

    private static Map<String, String> withoutScope(LoginReplica clients) {
        Map<String, String> settings = new HashMap<>(clients.asClientService());
        settings.put("DISCOUNT_DESK_OIDC_SCOPE", "");
        return settings;
    }
}
