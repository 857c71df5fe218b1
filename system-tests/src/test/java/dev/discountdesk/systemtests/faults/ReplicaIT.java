package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("full")
@Order(Scenario.AFTER_THE_OTHERS)
class ReplicaIT {
    private static final int CONSUMERS_A_VALIDATOR = 2;

    private final Stack stack = Stack.shared();

    @BeforeEach
    void needTwoReplicas() {
        assumeTrue(stack.processes(Stack.VALIDATION_SERVICE).size() == 2, "-Dstack.replicas is not 2");
    }

    @Test
    void noRequestFailsWhenOneReplicaOfTwoIsToldToStop() {
        try (Scenario scenario = new Scenario("SIGTERM one replica of each service")) {
            List<StackProcess> leaving = Stream.of(
                            Stack.ORDER_SERVICE, Stack.VALIDATION_SERVICE, Stack.CLIENT_SERVICE, Stack.BILLING_SERVICE)
                    .map(stack::process)
                    .toList();
            // Four JVMs that start at once would starve the remaining replicas, which is another fault.
            leaving.forEach(process -> stack.hold(process.name()));
            leaving.forEach(StackProcess::terminate);
            scenario.time("gone after", () -> leaving.forEach(StackProcess::awaitExit));
            scenario.awaitVerdictsFlowing();
            scenario.verify();
            assertThat(scenario.load().caller().failures()).isEmpty();
        }
    }

    @Test
    void aValidatorThatThawsAfterItsWorkWasTakenOverDecidesNothingTwice() {
        try (Scenario scenario = new Scenario("frozen validator");
                ConsumerGroups groups = new ConsumerGroups(stack)) {
            groups.awaitMembers(Stack.VALIDATION_SERVICE, 2 * CONSUMERS_A_VALIDATOR);
            StackProcess frozen = stack.process(Stack.VALIDATION_SERVICE);
            try {
                freezeWithBatchInHand(scenario, frozen);
                scenario.time(
                        "partitions move after",
                        () -> groups.awaitMembers(Stack.VALIDATION_SERVICE, CONSUMERS_A_VALIDATOR));
                scenario.awaitVerdictsFlowing();
            } finally {
                frozen.thaw();
            }
            groups.awaitMembers(Stack.VALIDATION_SERVICE, 2 * CONSUMERS_A_VALIDATOR);

            scenario.verify();
            assertThat(stack.process(Stack.VALIDATION_SERVICE).pid())
                    .as("it was thawed, not replaced")
                    .isEqualTo(frozen.pid());
        }
    }

    /** While billing-service stands still, no validator can finish the batch that it has taken. */
    private void freezeWithBatchInHand(Scenario scenario, StackProcess validator) {
        List<StackProcess> billing = stack.processes(Stack.BILLING_SERVICE);
        billing.forEach(StackProcess::freeze);
        try {
            scenario.load().awaitOrders(20);
            validator.freeze();
        } finally {
            billing.forEach(StackProcess::thaw);
        }
    }
}
