package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.faults.Checker.Promise;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One sound history, broken in one way a test. A discount is granted for January to June, then ended on 1 April. */
class CheckerTest {
    private final Map<String, History.Acknowledgement> acknowledged = new HashMap<>();
    private final List<JsonNode> orders = new ArrayList<>();
    private final List<JsonNode> discounts = new ArrayList<>();
    private final List<Event> verdicts = new ArrayList<>();
    private final List<Event> discountEvents = new ArrayList<>();
    private final List<JsonNode> statement = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final JsonNode billed = discount("grant", "2027-01-01", "2027-01-31");
    private BillingHistory groups = BillingHistory.NONE;
    private Instant eventsKeptSince = Instant.EPOCH;

    @BeforeEach
    void writeASoundHistory() {
        decided("grant", true, Orders.percent("TV", "LOYALTY", "15", "2027-01-01", "2027-06-30"));
        decided("clash", false, Orders.percent("TV", "LOYALTY", "15", "2027-02-01", "2027-02-28"));
        decided("end", true, Orders.end("TV", "LOYALTY", "2027-04-01"));
        discounts.add(discount("grant", "2027-01-01", "2027-03-31"));
        discountEvents.add(event("granted", "DiscountGranted", discount("grant", "2027-01-01", "2027-06-30")));
        discountEvents.add(event(
                "ended",
                "DiscountEnded",
                discount("grant", "2027-01-01", "2027-03-31").put("orderId", "end")));
        statement.add(billed);
        places.put("LOYALTY", 1);
    }

    @Test
    void acceptsASoundHistoryHoweverOftenItsEventsAreRepeated() {
        verdicts.addAll(List.copyOf(verdicts));
        discountEvents.add(discountEvents.get(0));

        assertThat(brokenPromises()).isEmpty();
    }

    @Test
    void findsALostOrder() {
        orders.remove(1);

        assertThat(brokenPromises()).containsExactly(Promise.EVERY_ORDER_ONCE_WITH_A_VERDICT);
    }

    @Test
    void findsAnOrderThatWasStoredTwice() {
        orders.add(orders.get(1));

        assertThat(brokenPromises()).containsExactly(Promise.EVERY_ORDER_ONCE_WITH_A_VERDICT);
    }

    @Test
    void findsAnOrderThatStillWaits() {
        ((ObjectNode) orders.get(1)).put("state", "DRAFT");

        assertThat(brokenPromises()).containsExactly(Promise.EVERY_ORDER_ONCE_WITH_A_VERDICT);
    }

    @Test
    void findsASecondVerdictEvenIfItSaysTheSame() {
        verdicts.add(verdicts.get(0).withHeader("ce_id", "another"));

        assertThat(brokenPromises()).containsExactly(Promise.ONE_VERDICT_PER_SUBMISSION);
    }

    @Test
    void findsAnOrderThatContradictsItsVerdict() {
        verdicts.set(1, verdicts.get(1).withHeader("ce_type", "OrderValidated"));

        assertThat(brokenPromises()).containsExactly(Promise.ONE_VERDICT_PER_SUBMISSION);
    }

    @Test
    void findsADiscountOfAnInvalidOrder() {
        discounts.add(discount("clash", "2028-02-01", "2028-02-28"));

        assertThat(brokenPromises()).containsExactly(Promise.DISCOUNTS_ARE_THE_EFFECT_OF_VALIDATED_ORDERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-06-30", "2027-04-01", "2027-03-30"})
    void findsAnEndThatWasNotAppliedAsOrdered(String lastDay) {
        loseAllEvents();
        discounts.set(0, discount("grant", "2027-01-01", lastDay));

        assertThat(brokenPromises()).containsExactly(Promise.DISCOUNTS_ARE_THE_EFFECT_OF_VALIDATED_ORDERS);
    }

    @Test
    void findsAValidatedOrderWithoutItsDiscount() {
        discounts.clear();

        assertThat(brokenPromises()).containsExactly(Promise.DISCOUNTS_ARE_THE_EFFECT_OF_VALIDATED_ORDERS);
    }

    @Test
    void findsAChangeWithoutItsEvent() {
        discountEvents.remove(0);

        assertThat(brokenPromises()).containsExactly(Promise.DISCOUNTS_ARE_THE_EFFECT_OF_VALIDATED_ORDERS);
    }

    @Test
    void forgivesEventsThatWereWipedWithKafka() {
        loseAllEvents();

        assertThat(brokenPromises()).isEmpty();
    }

    @Test
    void findsTwoDiscountsThatShareOneDay() {
        decided("second", true, Orders.percent("TV", "LOYALTY", "15", "2027-03-31", "2027-03-31"));
        discounts.add(discount("second", "2027-03-31", "2027-03-31"));
        discountEvents.add(event("granted again", "DiscountGranted", discounts.get(1)));

        assertThat(brokenPromises()).containsExactly(Promise.NO_OVERLAP);
    }

    @Test
    void findsAStatementThatChangedAfterItsLock() {
        statement.set(0, discount("grant", "2027-01-01", "2027-01-30"));

        assertThat(brokenPromises()).containsExactly(Promise.LOCKED_STATEMENTS_STAY);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-02-01, 2027-02-01, true",
        // A move that was answered is lost.
        "2027-02-01, 2027-03-01, false",
        // The client left in the middle of a cycle that still states all of January.
        "2027-01-20, 2027-01-20, false"
    })
    void holdsStatementsAndMembershipsToTheMoves(LocalDate movedFrom, String listedFrom, boolean isSound) {
        groups = new BillingHistory(
                List.of(new BillingHistory.Move("ACME", "YEARLY", movedFrom)),
                Map.of(
                        "ACME",
                        List.of(
                                Json.object().put("group", "DEFAULT"),
                                Json.object().put("group", "YEARLY").put("from", listedFrom))),
                List.of(Json.object()
                        .put("id", "january")
                        .put("group", "DEFAULT")
                        .put("from", "2027-01-01")
                        .put("to", "2027-01-31")),
                Map.of());

        assertThat(brokenPromises())
                .isEqualTo(isSound ? List.of() : List.of(Promise.CYCLES_COVER_THEIR_GROUP_AND_NO_MORE));
    }

    @Test
    void findsAnOrderThatAVoidCycleRefused() {
        loseAllEvents();
        ((ObjectNode) orders.get(1).at("/violations/0")).putObject("conflict").put("id", "february");
        groups = new BillingHistory(
                List.of(), Map.of(), List.of(), Map.of("february", Instant.parse("2026-11-30T00:00:00Z")));

        assertThat(brokenPromises()).containsExactly(Promise.CYCLES_COVER_THEIR_GROUP_AND_NO_MORE);
    }

    @Test
    void findsAnOversoldCampaign() {
        discounts.add(discount("rival", "2027-01-01", "2027-01-31").put("clientId", "GLOBEX"));

        assertThat(brokenPromises()).contains(Promise.CAMPAIGNS_GIVE_THEIR_PLACES_AND_NO_MORE);
    }

    @Test
    void findsARefusalWhileAPlaceWasFree() {
        loseAllEvents();
        places.put("LOYALTY", 2);
        ((ObjectNode) orders.get(1).at("/violations/0")).put("code", "SOLD_OUT");

        assertThat(brokenPromises()).containsExactly(Promise.CAMPAIGNS_GIVE_THEIR_PLACES_AND_NO_MORE);
    }

    private List<Promise> brokenPromises() {
        History history = new History(
                acknowledged,
                orders,
                discounts,
                verdicts,
                discountEvents,
                eventsKeptSince,
                Map.of("january", List.of(billed)),
                Map.of("january", statement),
                groups,
                ChargeHistory.NONE,
                places);
        return Checker.check(history).stream()
                .map(Checker.Breach::promise)
                .distinct()
                .toList();
    }

    private void loseAllEvents() {
        verdicts.clear();
        discountEvents.clear();
        eventsKeptSince = Instant.parse("2026-12-02T00:00:00Z");
    }

    private void decided(String id, boolean valid, JsonNode item) {
        ObjectNode order = Orders.order("ACME", item)
                .put("id", id)
                .put("reference", id)
                .put("submission", 1)
                .put("submittedAt", "2026-12-01T00:00:00Z")
                .put("state", valid ? "VALIDATED" : "INVALID");
        order.set("violations", Json.parse(valid ? "[]" : "[{\"code\": \"OVERLAPS_DISCOUNT\"}]"));
        acknowledged.put(id, new History.Acknowledgement(id, 1));
        orders.add(order);
        verdicts.add(event(
                "verdict of " + id,
                valid ? "OrderValidated" : "OrderInvalidated",
                order.deepCopy().put("orderId", id).put("submissionId", id)));
    }

    private static ObjectNode discount(String orderId, String from, String to) {
        return Orders.percent("TV", "LOYALTY", "15", from, to)
                .put("id", "of " + orderId)
                .put("clientId", "ACME")
                .put("orderId", orderId);
    }

    private static Event event(String id, String type, JsonNode data) {
        return new Event("ACME", Map.of("ce_id", id, "ce_type", type), null).withData(data);
    }
}
