package dev.discountdesk.systemtests.faults;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every replica of one name is killed at once, so nothing hides the outage. {@link OutageIT} kills the other two. */
@Order(Scenario.AFTER_THE_OTHERS)
@Tag("full")
class CrashIT {
    private final Stack stack = Stack.shared();

    @ParameterizedTest
    @ValueSource(strings = {Stack.VALIDATION_SERVICE, Stack.POSTGRES})
    void noOrderIsLostOrRepeatedWhenAProcessIsKilled(String name) {
        try (Scenario scenario = new Scenario("kill -9 " + name)) {
            stack.processes(name).forEach(StackProcess::kill);

            scenario.awaitRecovery();

            scenario.verify();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Stack.ORDER_SERVICE, Stack.KAFKA})
    void norWhenAnyOtherProcessIsKilled(String name) {
        noOrderIsLostOrRepeatedWhenAProcessIsKilled(name);
    }

    @Test
    void norWhenTheWholeStackIsKilledAtOnce() {
        try (Scenario scenario = new Scenario("kill -9 everything")) {
            List<ProcessHandle> everything = ProcessHandle.of(stack.launcher().pid())
                    .orElseThrow()
                    .descendants()
                    .toList();
            stack.launcher().kill();
            everything.forEach(ProcessHandle::destroyForcibly);

            scenario.time("back after", stack::startAgain);
            // Eight cold JVMs share the cores. The deadline still lies below Kafka's default group timeout.
            scenario.awaitVerdictsFlowing(Scenario.RESUME_DEADLINE.multipliedBy(2));

            scenario.verify();
        }
    }
}
