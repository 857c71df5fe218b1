package dev.discountdesk.systemtests.faults;

import static dev.discountdesk.systemtests.support.Stack.BILLING_SERVICE;
import static dev.discountdesk.systemtests.support.Stack.CLIENT_SERVICE;
import static dev.discountdesk.systemtests.support.Stack.ORDER_SERVICE;
import static dev.discountdesk.systemtests.support.Stack.VALIDATION_SERVICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Account;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replaces one replica at a time between 1.1.0 and this build, under the fault suite's load. No request may fail. */
@Tag("slow")
class RollingUpgradeIT {
    private static final Duration DEADLINE = Duration.ofMinutes(3);
    private static final int REPLICAS = 2;
    private static final Path CURRENT = Checkout.root();

    private static Path previous;

    @BeforeAll
    static void buildThePreviousRelease() throws IOException, InterruptedException {
        previous = PreviousRelease.home();
    }

    @Test
    void rollsForwardFromTheCallersOnAndBackAgain() {
        List<String> services = List.of(VALIDATION_SERVICE, ORDER_SERVICE, BILLING_SERVICE, CLIENT_SERVICE);
        try (Stack stack = startThePreviousRelease("upgrade-and-back");
                Scenario scenario = new Scenario("upgrade and roll back", stack, Load.Pace.WITHOUT_CHARGES)) {
            roll(stack, scenario, services, CURRENT);
            roll(stack, scenario, services, previous);

            scenario.verify();
            assertThat(scenario.load().caller().failures()).isEmpty();
        }
    }

    @Test
    void rollsForwardFromTheCalledOnAndANewKindOfOrderWaitsForANewValidator() {
        try (Stack stack = startThePreviousRelease("upgrade");
                Scenario scenario = new Scenario("upgrade, validators last", stack, Load.Pace.WITHOUT_CHARGES)) {
            roll(stack, scenario, List.of(CLIENT_SERVICE, BILLING_SERVICE, ORDER_SERVICE), CURRENT);
            Account account = new Account(stack.api());
            JsonNode item =
                    Orders.percent("*", "STAFF", "10", "2027-06-01", null).set("appliesTo", Json.parse("[\"USAGE\"]"));
            String order = Api.ORDERS + "/"
                    + stack.api()
                            .post(Api.ORDERS, Orders.order(account.id, item))
                            .expect(202)
                            .at("/id");
            await("an old validator to meet it")
                    .atMost(DEADLINE)
                    .until(() -> stack.log(VALIDATION_SERVICE).contains("A submission has format 3"));
            scenario.awaitVerdictsFlowing();
            assertThat(stack.api().get(order).at("/state")).isEqualTo("DRAFT");

            roll(stack, scenario, List.of(VALIDATION_SERVICE), CURRENT);

            await().atMost(DEADLINE).until(() -> stack.api().get(order).at("/state"), "VALIDATED"::equals);
            assertThat(stack.api().discountsOf(account.id)).singleElement().satisfies(discount -> {
                assertThat(discount.get("service")).isEqualTo(item.get("service"));
                assertThat(discount.get("appliesTo")).isEqualTo(item.get("appliesTo"));
            });
            scenario.verify();
            assertThat(scenario.load().caller().failures()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {CLIENT_SERVICE, BILLING_SERVICE})
    void aMonthIsPricedAndListedWhileOneOfTheTwoServicesIsOld(String old) {
        try (Stack stack =
                Stack.named("old-" + old).replicas(1).build(old, 1, previous).start()) {
            Account account = new Account(stack.api());
            account.grant(Orders.percent("INTERNET", "LOYALTY", "10", "2027-05-01", null));
            String cycle = Cycles.pathOf(account.lock(Account.month(6)));

            assertThat(jarOf(stack.process(old))).startsWith(previous);
            assertThat(stack.api()
                            .post(cycle + "/pricing", Cycles.charges(account.fee("fee", "40.00")))
                            .expect(200)
                            .at("/lines/0/net"))
                    .isEqualTo("36.00");
            assertThat(stack.api()
                            .request("GET", cycle + "/discounts")
                            .header("Accept", "text/csv")
                            .send()
                            .expect(200)
                            .text())
                    .contains(account.id + ",INTERNET,LOYALTY,10,,,2027-06-01,2027-06-30,");
        }
    }

    private static Stack startThePreviousRelease(String name) {
        StackOptions options = Stack.named(name).replicas(REPLICAS).build(Stack.CONSOLE, 1, previous);
        for (String service : List.of(CLIENT_SERVICE, BILLING_SERVICE, ORDER_SERVICE, VALIDATION_SERVICE)) {
            for (int replica = 1; replica <= REPLICAS; replica++) {
                options.build(service, replica, previous);
            }
        }
        return options.start();
    }

    private static void roll(Stack stack, Scenario scenario, List<String> services, Path build) {
        for (String service : services) {
            for (StackProcess leaving : stack.processes(service)) {
                Stack.chooseBuild(stack.dataFolder(), service, leaving.replica(), build);
                leaving.terminate();
                leaving.awaitExit();
                stack.awaitReady();
                assertThat(jarOf(stack.processes(service).get(leaving.replica() - 1)))
                        .startsWith(build.resolve(service));
                scenario.load().awaitOrders(30);
            }
        }
    }

    private static Path jarOf(StackProcess process) {
        String[] arguments =
                ProcessHandle.of(process.pid()).orElseThrow().info().arguments().orElseThrow();
        return Path.of(arguments[arguments.length - 1]);
    }
}
