package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Orders;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Forty clients race for seven places, on two replicas of each service. */
@Tag("full")
@Order(Scenario.AFTER_THE_OTHERS)
class CampaignRaceIT {
    private static final String TYPE = "LAUNCH";
    private static final int PLACES = 7;

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void everyPlaceIsGivenAndNeverOneMoreThroughReversalsAndKills() {
        try (Scenario scenario = new Scenario("40 clients race for 7 places")) {
            Caller caller = scenario.load().caller();
            List<String> waiting = Stream.generate(scenario.load()::newClient)
                    .limit(40)
                    .collect(Collectors.toCollection(ArrayList::new));
            scenario.sellToAtMost(PLACES, TYPE);

            List<JsonNode> first = race(caller, waiting, () -> {});
            assertThat(first).hasSize(PLACES);

            first.subList(0, 3).forEach(order -> reverse(caller, order));
            assertThat(race(caller, waiting, this::killADeciderAndAStore)).hasSize(3);
            scenario.awaitRecovery();

            // Whoever is decided before a reversal misses its place, and the next race has it.
            int duringReversals = race(
                            caller, waiting, () -> first.subList(3, 7).forEach(order -> reverse(caller, order)))
                    .size();
            assertThat(duringReversals + race(caller, waiting, () -> {}).size()).isEqualTo(4);

            assertThat(Importer.lines(api.all("/api/v1/discount-policy/usage"), "type", "clients"))
                    .containsExactly(TYPE + " " + PLACES);
            assertThat(scenario.verify().discounts())
                    .filteredOn(discount -> discount.get("type").asText().equals(TYPE))
                    .hasSize(PLACES);
        }
    }

    /** Returns the orders that won a place, whose clients then wait no longer. */
    private List<JsonNode> race(Caller caller, List<String> waiting, Runnable meanwhile) {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<CompletableFuture<String>> sent = waiting.stream()
                    .map(client -> Orders.order(client, Orders.percent("TV", TYPE, "50", "1999-01-01", "1999-01-31")))
                    .map(order -> CompletableFuture.supplyAsync(() -> caller.submit(order, 0), threads))
                    .toList();
            sent.get(0).join();
            meanwhile.run();
            List<JsonNode> won = sent.stream()
                    .map(id -> api.awaitVerdict(id.join()))
                    .filter(History::isValidated)
                    .toList();
            won.forEach(order -> waiting.remove(order.get("clientId").asText()));
            return won;
        } finally {
            threads.shutdownNow();
        }
    }

    private void reverse(Caller caller, JsonNode order) {
        String draft = caller.insist(
                        api.request("POST", order.at("/links/self/href").asText() + "/reverse"))
                .at("/id");
        caller.insist(api.request("POST", Api.ORDERS + "/" + draft + "/submit"));
        assertThat(api.awaitVerdict(draft).get("state").asText()).isEqualTo("VALIDATED");
    }

    private void killADeciderAndAStore() {
        stack.process(Stack.CLIENT_SERVICE).kill();
        stack.process(Stack.VALIDATION_SERVICE).kill();
    }
}
