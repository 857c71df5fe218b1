package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Api;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The startup probe holds a new replica back until it has reached all that it needs, and never an old one. */
@Tag("slow")
class RolloutIT {
    private static final String STARTED = "/q/health/started";
    private static final Duration DEADLINE = Duration.ofMinutes(1);

    private final Production production = Production.shared();
    private final URI url = URI.create("http://127.0.0.1:" + StackOptions.freePort());
    private final Api replica = new Api(url);
    private @Nullable Child process;

    @AfterEach
    void endTheReplica() {
        if (process != null) {
            process.kill();
        }
    }

    @Test
    void aServiceWithWrongSettingsNeverStartsAndSaysWhy() {
        Child started = launch(
                Stack.BILLING_SERVICE,
                Map.of(
                        "DISCOUNT_DESK_OIDC_SECRET", "mistyped",
                        "DISCOUNT_DESK_CLIENT_SERVICE_URL", production.issuer.url(),
                        "KAFKA_SASL_JAAS_CONFIG", SecureKafka.login(Stack.BILLING_SERVICE, "mistyped")));

        await().atMost(DEADLINE).untilAsserted(() -> {
            assertThat(started.log())
                    .contains("until the issuer is reached", "until client-service is", "until Kafka is reached");
            assertThat(unreached()).isEqualTo("Kafka, client-service, the issuer");
        });
        assertThat(started.log()).doesNotContain("mistyped");
    }

    @Test
    void aConsoleWithWrongSettingsNeverStarts() {
        launch(
                Stack.CONSOLE,
                Map.of(
                        "DISCOUNT_DESK_OIDC_ISSUER",
                        production.issuer.url() + "/mistyped",
                        "DISCOUNT_DESK_BILLING_SERVICE_URL",
                        production.issuer.url()));

        await().atMost(DEADLINE).untilAsserted(() -> assertThat(unreached()).isEqualTo("billing-service, the issuer"));
    }

    @Test
    void aReplicaStartsOnceItsIssuerIsBackAndOutlastsTheNextOutage() {
        production.issuer.whileAway(() -> {
            launch(Stack.CLIENT_SERVICE, Map.of());
            await().atMost(DEADLINE).untilAsserted(() -> assertThat(unreached()).isEqualTo("the issuer"));
        });

        await().atMost(DEADLINE).untilAsserted(() -> replica.get(STARTED).expect(200));
        production.issuer.whileAway(() -> {
            replica.get("/q/health").expect(200);
            Production.DEPLOYED.forEach(
                    running -> production.api(running).get("/q/health").expect(200));
        });
    }

    private Child launch(String application, Map<String, String> changed) {
        Map<String, String> variables = production.environmentOf(application);
        variables.putAll(changed);
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(url.getPort()));
        process = production.launch(application + "-rollout", application, variables);
        process.awaitOk(url.resolve("/q/health/live"));
        return process;
    }

    private String unreached() {
        return replica.get(STARTED).expect(503).json().findPath("unreached").asText();
    }
}
