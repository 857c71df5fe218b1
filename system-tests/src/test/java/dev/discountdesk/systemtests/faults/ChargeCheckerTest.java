package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Orders;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** As {@link CheckerTest}, for recorded lines. The client has 5.00 a cycle, of which a day's share is 2.50. */
class ChargeCheckerTest {
    private final List<JsonNode> answered = new ArrayList<>(List.of(line("2.50")));
    private final List<JsonNode> counting = new ArrayList<>(answered);
    private final List<JsonNode> voided = new ArrayList<>();
    private final Map<String, Instant> voids = new HashMap<>();
    private JsonNode discount = Orders.amount("TV", "LOYALTY", "5.00", "EUR", "2027-01-01", null);

    @Test
    void acceptsRepeatsAndALaterLineThatGetsNothing() {
        answered.add(line("2.50"));
        counting.add(line("0.00").put("id", "INV-2"));

        assertThat(breaches()).isEmpty();
    }

    @Test
    void findsALostLine() {
        counting.clear();

        assertThat(breaches()).singleElement().asString().startsWith("lost or changed");
    }

    @Test
    void findsARepeatThatGotAnotherLine() {
        answered.add(line("0.00"));

        assertThat(breaches()).singleElement().asString().startsWith("lost or changed");
    }

    @Test
    void findsAChargeThatWasRecordedTwice() {
        counting.add(line("0.00"));

        assertThat(breaches()).singleElement().asString().startsWith("recorded twice");
    }

    @Test
    void findsADayOfAnAmountThatWasGivenTwice() {
        counting.add(line("2.50").put("id", "INV-2"));

        assertThat(breaches()).singleElement().asString().startsWith("0 should have come off");
    }

    @Test
    void findsAWrongPercentage() {
        discount = Orders.percent("TV", "LOYALTY", "3", "2027-01-01", null);

        assertThat(breaches()).singleElement().asString().startsWith("3.0000 should have come off");
    }

    @Test
    void findsALineThatCountsInAVoidCycle() {
        voids.put("january", Instant.EPOCH);

        assertThat(breaches()).singleElement().asString().startsWith("counts in a void cycle");
    }

    @Test
    void findsALineThatIsVoidInALiveCycle() {
        voided.add(counting.remove(0));

        assertThat(breaches()).singleElement().asString().startsWith("void in a live cycle");
    }

    private List<String> breaches() {
        JsonNode granted = discount.<ObjectNode>deepCopy()
                .put("id", "granted")
                .put("clientId", "ACME")
                .put("orderId", "grant");
        History history = new History(
                Map.of(),
                List.of(),
                List.of(granted),
                List.of(),
                List.of(),
                Instant.EPOCH,
                Map.of(),
                Map.of(),
                new BillingHistory(List.of(), Map.of(), List.of(), voids),
                new ChargeHistory(answered, counting, voided),
                Map.of());
        return Checker.check(history).stream()
                .filter(breach -> breach.promise() == Checker.Promise.EVERY_CHARGE_ONCE_AT_ITS_PRICE)
                .map(Checker.Breach::detail)
                .toList();
    }

    private static ObjectNode line(String discount) {
        return Cycles.charge("ACME", "TV", "100.00", "EUR")
                .put("id", "INV-1")
                .put("cycleId", "january")
                .put("from", "2027-01-10")
                .put("discount", discount);
    }
}
