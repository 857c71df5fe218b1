package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code deploy/smoke-test}, against {@code ./start}. */
@Tag("full")
class SmokeTestIT {
    private final Stack stack = Stack.shared();

    @BeforeAll
    static void needsItsPrograms() {
        Tools.require("curl");
        Tools.require("jq");
    }

    @Test
    void passesAndLeavesOneRefusedOrderAndNoDiscount() {
        List<JsonNode> before = smokeTestOrders();

        String output = smokeTest(stack.url().toString(), "").awaitSuccess();

        assertThat(output).contains("ok    an order gets its verdict").doesNotContain("FAIL");
        assertThat(smokeTestOrders()).hasSize(before.size() + 1).allSatisfy(order -> {
            String client = order.get("clientId").asText();
            assertThat(order.get("state").asText()).isEqualTo("INVALID");
            assertThat(stack.api().discountsOf(client)).isEmpty();
            stack.api().get(Api.CLIENTS + "/" + client).expect(404);
        });
    }

    /** One service by itself stands for a Gateway that sends every path to it. */
    @Test
    void namesEachWrongRouteAndALoginThatIsOff() {
        Child run = smokeTest(stack.process(Stack.BILLING_SERVICE).url(), "some-token");

        assertThat(run.awaitExit()).isEqualTo(1);
        assertThat(run.log())
                .contains(
                        "ok    bill-cycles are listed",
                        "FAIL  clients are listed: 404",
                        "FAIL  a request without a token is refused",
                        "FAIL  the console answers",
                        "FAIL  /q is hidden: 200",
                        "FAIL  a file of 2 MB reaches the service",
                        "FAIL  an order gets its verdict");
    }

    private List<JsonNode> smokeTestOrders() {
        return stack.api().all(Api.ORDERS + "?reference=smoke-test");
    }

    private static Child smokeTest(String url, String token) {
        ProcessBuilder command =
                new ProcessBuilder(Checkout.resolve("deploy/smoke-test").toString(), url);
        command.environment().put("DISCOUNT_DESK_TOKEN", token);
        return new Child("smoke-test", command);
    }
}
