package dev.discountdesk.systemtests.upgrade;

import static dev.discountdesk.systemtests.upgrade.SettledData.ACME;
import static dev.discountdesk.systemtests.upgrade.SettledData.BUSY;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.cluster.Databases;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Queries;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.systemtests.upgrade.Release.Unfinished;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Starts this build on the databases and topics that the release left when it was killed in the middle of its work. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class UpgradeCases {
    static final Duration DEADLINE = Duration.ofMinutes(1);

    final Release release;
    final Cluster cluster;
    final Api api;
    private final Unfinished unfinished;

    UpgradeCases(Release release) {
        this.release = release;
        cluster = new Cluster("upgrade-from-" + release, Checkout.root(), 1, 1);
        api = cluster.api();
        unfinished = release.read(Release.UNFINISHED, Unfinished.class);
    }

    /** The validator starts later, so that no verdict of its own can stand in for one of the release. */
    @BeforeAll
    void startOnTheReleasesData() {
        Databases.NAMES.forEach(name -> cluster.databases().execute(name, release.text(Release.entryOfDatabase(name))));
        Release.CONSUMED_TOPICS.forEach(
                topic -> cluster.topics().send(topic, release.events(topic).toArray(Event[]::new)));

        assertThat(Databases.NAMES).allMatch(name -> Queries.number(cluster, name, "select count(*) from outbox") > 0);
        assertThat(Queries.number(
                        cluster,
                        "orders",
                        "select count(distinct is_released) from import_batch where import_id = '"
                                + unfinished.halfFedImport() + "'"))
                .isEqualTo(2);
        assertThat(Queries.number(cluster, "billing", "select count(distinct state) from bill_cycle"))
                .isEqualTo(3);
        assertThat(Queries.number(
                        cluster,
                        "orders",
                        "select count(*) from discount_order where state = 'DRAFT' and id = '"
                                + unfinished.verdictOnTopic() + "'"))
                .isOne();

        cluster.start(List.of(Stack.CLIENT_SERVICE, Stack.BILLING_SERVICE, Stack.ORDER_SERVICE));
    }

    @AfterAll
    void stop() {
        cluster.close();
    }

    @Order(1)
    @Test
    void everythingReadsAsBefore() {
        assertThat(Stream.of(release.read(Release.EXCHANGES, Exchange[].class))
                        .flatMap(released -> released.lostIn(Exchange.record(released.call(), api)).stream()))
                .isEmpty();
    }

    @Order(2)
    @Test
    void aVerdictOnTheTopicIsApplied() {
        assertThat(stateOf(unfinished.verdictOnTopic())).isEqualTo("VALIDATED");
    }

    @Order(3)
    @Test
    void waitingOrdersAndTheHalfFedImportAreDecided() {
        cluster.start(List.of(Stack.VALIDATION_SERVICE));

        assertThat(stateOf(unfinished.submissionOnTopic())).isEqualTo("VALIDATED");
        assertThat(stateOf(unfinished.submissionInOutbox())).isEqualTo("VALIDATED");
        assertThat(codesOf(api.awaitVerdict(unfinished.orderIntoLockingCycle())))
                .containsExactly("OVERLAPS_BILL_CYCLE");
        await().atMost(DEADLINE)
                .until(
                        () -> api.get(Api.ORDERS + "/imports/" + unfinished.halfFedImport())
                                .json()
                                .path("validated")
                                .asInt(),
                        count -> count == ReleaseRecorder.IMPORTED_ORDERS);
        assertThat(api.discountsOf(BUSY))
                .hasSize(3 + ReleaseRecorder.IMPORTED_ORDERS * ReleaseRecorder.ITEMS_PER_IMPORTED_ORDER);
    }

    @Order(4)
    @Test
    void aSubmissionThatIsReadAgainGetsTheVerdictThatTheReleaseGave() {
        Map<String, Event> released = Release.verdictsAmong(release.events(Topics.VERDICTS)).stream()
                .collect(Collectors.toMap(Event::id, event -> event, (first, repeat) -> first));

        await().atMost(DEADLINE).untilAsserted(() -> {
            Map<String, List<Event>> copies =
                    cluster.topics().read(Topics.VERDICTS).stream().collect(Collectors.groupingBy(Event::id));
            released.forEach((id, verdict) -> assertThat(copies.get(id))
                    .hasSizeGreaterThan(1)
                    .allMatch(copy -> copy.type().equals(verdict.type())
                            && copy.data()
                                    .get("violations")
                                    .equals(verdict.data().get("violations"))));
        });
        Release.CONSUMED_TOPICS.forEach(topic ->
                assertThat(cluster.topics().read(Topics.deadLettersOf(topic))).isEmpty());
    }

    @Order(5)
    @Test
    void theLockingCycleLocksAndUnsentEventsAreSent() {
        await().atMost(DEADLINE)
                .until(
                        () -> api.get(Api.CYCLES + "/" + unfinished.lockingCycle())
                                .at("/state"),
                        "LOCKED"::equals);

        for (String cycle : List.of(unfinished.cycleWithEventInOutbox(), unfinished.lockingCycle())) {
            assertThat(cluster.topics().awaitEvents(Topics.CYCLES, cycle, 1))
                    .map(Event::type)
                    .containsOnly("BillCycleLocked");
            assertThat(api.all(Api.CYCLES + "/" + cycle + "/discounts")).hasSize(3);
        }
        assertThat(cluster.topics()
                        .awaitEvents(Topics.DISCOUNTS, BUSY, 1)
                        .get(0)
                        .data()
                        .get("orderId")
                        .asText())
                .isEqualTo(unfinished.verdictOnTopic());
    }

    @Order(6)
    @Test
    void theRulesHoldOverWhatTheReleaseStored() {
        assertThat(codesOf(api.decide(order(ACME, percent("TV", "NEW", "5", "2027-01-31", "2027-01-31")))))
                .containsExactly("OVERLAPS_BILL_CYCLE");
        assertThat(codesOf(api.decide(order(ACME, percent("TV", "NEW", "5", "2027-02-01", "2027-02-28")))))
                .as("February is void")
                .isEmpty();
        assertThat(codesOf(api.decide(order(ACME, percent("INTERNET", "LOYALTY", "5", "2040-01-01", null)))))
                .containsExactly("OVERLAPS_DISCOUNT");
        assertThat(codesOf(api.decide(order(ACME, end("INTERNET", "LOYALTY", "2040-01-01")))))
                .isEmpty();

        for (String reference : List.of("SAVED", "EDITED")) {
            String draft = api.get(Api.ORDERS + "?reference=" + reference).at("/items/0/id");
            api.request("POST", Api.ORDERS + "/" + draft + "/submit").send().expect(202);
            assertThat(stateOf(draft)).isEqualTo("VALIDATED");
        }
    }

    @Order(7)
    @Test
    void whatNamesNoGroupBelongsToDefaultAndEveryCycleIsOnTheFence() {
        assertThat(api.all(Api.CYCLES + "?group=DEFAULT")).hasSize(4);
        assertThat(api.all(Api.CLIENTS + "/" + ACME + "/bill-groups"))
                .containsExactly(Json.object().put("group", "DEFAULT"));
        assertThat(api.all("/api/v1/bill-groups"))
                .filteredOn(group -> !group.get("group").asText().matches("MID-MONTH|QUARTERLY"))
                .containsExactly(Json.object().put("group", "DEFAULT").put("clients", 3));
        await().atMost(DEADLINE)
                .until(() -> Queries.number(cluster, "clients", "select count(*) from fence_cycle where not lifted")
                        == (release.hasGroupsAndNotifications() ? 4 : 3));

        Response frozen = moveBusyClient("2027-01-15").expect(409);

        assertThat(frozen.at("/code")).isEqualTo("BILL_GROUP_FROZEN");
        assertThat(frozen.at("/suggestion/from"))
                .as("the day after the cycle that was LOCKING")
                .isEqualTo("2027-05-01");
        for (String service : List.of(Stack.BILLING_SERVICE, Stack.VALIDATION_SERVICE)) {
            assertThat(cluster.replicas(service).get(0).process().metric("discountdesk_calendar_behind_fence"))
                    .isZero();
        }
    }

    @Order(8)
    @Test
    void theReleasesCyclesCanBeVoidedAndItsClientsMoved() {
        api.post(
                        Api.CYCLES + "/" + unfinished.lockingCycle() + "/void",
                        Map.of("reason", "Billed yearly from April on"))
                .expect(200);
        moveBusyClient("2027-04-01").expect(200);
        api.post(Api.CYCLES, Map.of("group", "YEARLY", "from", "2027-04-01", "to", "2028-03-31"))
                .expect(201);

        JsonNode april = percent("TV", "APRIL", "5", "2027-04-01", "2027-04-30");
        assertThat(codesOf(api.decide(order(ACME, april)))).isEmpty();
        assertThat(codesOf(api.decide(order(BUSY, april)))).containsExactly("OVERLAPS_BILL_CYCLE");
    }

    @Order(9)
    @Test
    void chargesAreRecordedInTheReleasesCycles() {
        JsonNode fee = Cycles.charge(ACME, "TV", "31.00", "EUR")
                .put("id", "INV-1")
                .put("from", "2027-01-01")
                .put("to", "2027-01-31");

        assertThat(api.post(Api.CHARGES, Cycles.charges(fee)).expect(200).at("/lines/0/discount"))
                .as("5.00 a cycle, on 17 of its 31 days")
                .isEqualTo("2.74");
    }

    private Response moveBusyClient(String from) {
        return api.put(
                Api.CLIENTS + "/" + BUSY,
                Api.profile(BUSY, "EUR", "INTERNET", "TV")
                        .put("billGroup", "YEARLY")
                        .put("billedFrom", from));
    }

    String stateOf(String orderId) {
        return api.awaitVerdict(orderId).get("state").asText();
    }

    static List<String> codesOf(JsonNode order) {
        return Json.texts(order.get("violations"), "code");
    }
}
