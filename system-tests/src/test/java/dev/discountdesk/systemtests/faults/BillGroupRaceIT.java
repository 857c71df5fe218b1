package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Json;
import java.time.Duration;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No process is harmed: the fault is the pace, on a few clients and two replicas of each service. */
@Order(Scenario.AFTER_THE_OTHERS - 2)
@Tag("full")
class BillGroupRaceIT {
    private static final Load.Pace RACE = new Load.Pace(1, 4, 4, 20, 10, 5, true);

    @Test
    void noLockedStatementChangesWhileMovesRaceCyclesVoidsAndOrders() {
        try (Scenario scenario = new Scenario("moves race cycles and orders", Stack.shared(), RACE)) {
            Load load = scenario.load();
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> load.billRuns().lockedCycles().size() >= 50
                            && load.billRuns().voidsAnsweredAt().size() >= 5
                            && load.moves().accepted().size() >= 30
                            && load.moves().refused() >= 30
                            && load.billRuns()
                                    .groupsThatBilled(load.busyClients())
                                    .containsAll(BillRuns.GROUPS));

            History history = scenario.verify();

            assertThat(history.orders())
                    .anyMatch(
                            order -> Json.texts(order.get("violations"), "code").contains("OVERLAPS_BILL_CYCLE"));
        }
    }
}
