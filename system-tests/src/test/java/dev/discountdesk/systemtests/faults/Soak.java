package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.testing.Checkout;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Random faults, one after another, under one load with the checker at its end. No build runs it by itself;
 * docs/reliability.md has the command. The seed fixes the faults and the callers' choices, but not their timing.
 */
@EnabledIfSystemProperty(named = "soak.faults", matches = ".+")
class Soak {
    private static final int WRITERS = 8;
    private static final long MILLIS_PER_FAULT = 20_000;
    private static final int LEAVERS_PER_FAULT = 10;

    private final long seed =
            Long.getLong("soak.seed", ThreadLocalRandom.current().nextLong(1_000_000));
    private final int faults = Integer.getInteger("soak.faults", 0);
    private final int orders = Integer.getInteger("soak.orders", 250_000);
    private final int replicas = Integer.getInteger("soak.replicas", 2);

    @Test
    void thePromisesHoldThroughRandomFaults() {
        assertThat(List.of(faults, orders, replicas))
                .as("soak.faults, soak.orders and soak.replicas")
                .allMatch(size -> size > 0);
        String run = "-Dsoak.seed=%d -Dsoak.faults=%d -Dsoak.orders=%d -Dsoak.replicas=%d"
                .formatted(seed, faults, orders, replicas);
        System.out.println("Soak: " + run);
        try (Cluster cluster = new Cluster("soak", Checkout.root(), 3, replicas)) {
            cluster.start(Cluster.SERVICES);
            soak(cluster);
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError("The soak failed. Repeat it with " + run, e);
        }
    }

    private void soak(Cluster cluster) {
        long orderPause = Math.max(1, WRITERS * MILLIS_PER_FAULT * faults / orders);
        Load.Pace pace = new Load.Pace(seed, Math.max(12, orders / 2_500), WRITERS, orderPause, 1000, 200, true);
        Random random = new Random(seed);
        try (Scenario scenario = new Scenario("soak with seed " + seed, cluster, pace)) {
            Leavers leavers = new Leavers(cluster, LEAVERS_PER_FAULT * faults);
            int places = 2 * faults;
            scenario.sellToAtMost(places, Leavers.CAMPAIGN);
            scenario.load().repeat(MILLIS_PER_FAULT / LEAVERS_PER_FAULT, leavers::orderAndErase);
            for (int done = 0; done < faults; done++) {
                Fault fault = Fault.anyOf(List.of(Fault.values()), random);
                System.out.printf(
                        "Fault %d of %d, after %d orders: %s%n",
                        done + 1, faults, scenario.load().caller().acknowledgedCount(), fault);
                fault.cause(cluster, scenario, random);
                cluster.repair();
                while (scenario.load().caller().acknowledgedCount() < (done + 1L) * orders / faults) {
                    scenario.load().awaitOrders(1);
                }
            }
            scenario.verify();
            scenario.measure("erasures", leavers.verify(places));
        }
    }
}
