package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Response;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The services outlast their own tokens, and an issuer that is unavailable. */
@Tag("full")
class IssuerOutageIT {
    private static final Duration DEADLINE = Duration.ofMinutes(2);

    private final Production production = Production.shared();

    @Test
    void aReplicaThatStartsWhileTheIssuerIsUnavailableWorksOnceItIsBack() {
        URI url = URI.create("http://127.0.0.1:" + StackOptions.freePort());
        Map<String, String> variables = production.environmentOf(Stack.BILLING_SERVICE);
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(url.getPort()));
        Api billing = new Api(url).as(production.token("biller", "billing-admin"));
        AtomicReference<Child> replica = new AtomicReference<>();
        AtomicReference<Response> meanwhile = new AtomicReference<>();
        int year = production.claimYear();
        try {
            production.issuer.whileAway(() -> {
                replica.set(production.launch("billing-service-before-the-issuer", Stack.BILLING_SERVICE, variables));
                replica.get().awaitOk(url.resolve("/q/health/live"));
                billing.get("/q/health/ready").expect(503);
                meanwhile.set(billing.get(Api.CYCLES));
            });

            await().atMost(DEADLINE).untilAsserted(() -> billing.get(Api.CYCLES).expect(200));
            String cycle = billing.recordCycle(year + "-01-01", year + "-01-31")
                    .get("id")
                    .asText();
            // Only this replica's own token gets it the statement from client-service.
            billing.get(Api.CYCLES + "/" + cycle + "/discounts").expect(200);
            assertThat(meanwhile.get().expect(503).header("Retry-After")).isNotBlank();
        } finally {
            if (replica.get() != null) {
                replica.get().kill();
            }
        }
    }

    @Test
    void ordersAreDecidedAcrossTheEndOfAServicesTokenAndTheRefusalOfTheNext() {
        Scenario scenario = Scenario.in(production);
        int signIns = production.issuer.signInsOf(Stack.VALIDATION_SERVICE);
        production.issuer.spoilNextTokenOf(Stack.VALIDATION_SERVICE);

        await().atMost(DEADLINE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .until(() -> {
                    scenario.orders().decide(scenario.discount("LOYALTY"));
                    return production.issuer.signInsOf(Stack.VALIDATION_SERVICE) > signIns + 1;
                });

        assertThat(scenario.orders()
                        .decide(scenario.discount("WELCOME"))
                        .get("state")
                        .asText())
                .isEqualTo("VALIDATED");
    }
}
