package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.cluster.Backups;
import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.cluster.Link;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Response;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * One database goes back while the others do not. The days stay protected, or the cycle is refused and an alert raised.
 * No service is restarted, so the comparison at a service's start cannot do the guards' work for them.
 */
@Tag("slow")
@Order(Scenario.AFTER_THE_OTHERS + 11)
class FenceRestoreIT {
    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final String RECOVERED = "discountdesk_cycles_recovered_total";
    private static final String DISAGREEMENTS = "discountdesk_calendar_behind_fence";

    private final Cluster cluster = Cluster.shared();
    private final Backups backups = cluster.backups();
    private final Api api = cluster.api();

    /** Also the code of a bill group of its own. */
    private final String client = Api.uniqueId();

    @BeforeEach
    void createTheClient() {
        cluster.awaitReady();
        api.put(Api.CLIENTS + "/" + client, Api.profile(client, "EUR", "TV").put("billGroup", client))
                .expect(201);
    }

    @Test
    void aCycleThatBillingHasLostStillProtectsItsDaysAndIsTakenBack() {
        grant("LOYALTY", "2027-01-01");
        Path backup = backups.dump("billing");
        String january = record("2027-01-01", "2027-01-31").expect(201).at("/id");
        List<JsonNode> statement = api.all(statementOf(january));
        double recoveredBefore = billingMetric(RECOVERED);

        goBack(Stack.BILLING_SERVICE, "billing", backup);
        record("2027-02-01", "2027-02-28").expect(201);

        assertRefusedBy(january, "2027-01-15");
        assertThat(record("2027-01-20", "2027-01-25").expect(409).at("/code")).isEqualTo("BILL_CYCLE_OVERLAP");
        awaitState(january, "LOCKED");
        assertThat(api.all(statementOf(january))).hasSize(1).isEqualTo(statement);
        assertThat(billingMetric(RECOVERED)).isGreaterThan(recoveredBefore);
    }

    @Test
    void ordersAreDecidedAfterBillingHasLostARecordAVoidAndASecondRecord() {
        Path backup = backups.dump("billing");
        makeVoid(record("2027-01-01", "2027-01-31").expect(201).at("/id"));
        String second = record("2027-01-01", "2027-01-15").expect(201).at("/id");

        goBack(Stack.BILLING_SERVICE, "billing", backup);

        grant("AFTER THE SECOND", "2027-01-16");
        assertRefusedBy(second, "2027-01-15");
    }

    @Test
    void aCycleWhoseVoidBillingHasLostGivesNoOtherStatement() {
        String january = record("2027-01-01", "2027-01-31").expect(201).at("/id");
        Path backup = backups.dump("billing");
        makeVoid(january);
        grant("AFTER THE VOID", "2027-01-10");
        double recoveredBefore = billingMetric(RECOVERED);

        goBack(Stack.BILLING_SERVICE, "billing", backup);

        assertThat(refusalsOf(january)).isSubsetOf("BILL_CYCLE_NOT_INTACT", "BILL_CYCLE_NOT_LOCKED");
        awaitState(january, "VOID");
        assertThat(billingMetric(RECOVERED)).isGreaterThan(recoveredBefore);
        grant("AFTER THE RESTORE", "2027-01-10");
    }

    @Test
    void aCycleThatTheClientsDatabaseHasLostIsRefusedUntilItIsRecordedAgain() {
        Path backup = backups.dump("clients");
        grant("LOYALTY", "2027-01-01");
        String january = record("2027-01-01", "2027-01-31").expect(201).at("/id");
        assertThat(api.all(statementOf(january))).hasSize(1);

        goBack(Stack.CLIENT_SERVICE, "clients", backup);

        assertThat(refusalsOf(january)).containsOnly("BILL_CYCLE_NOT_INTACT");
        await("the alert's metric").atMost(DEADLINE).until(() -> billingMetric(DISAGREEMENTS) > 0);
        assertThat(refusalsOf(january)).as("after a comparison").containsOnly("BILL_CYCLE_NOT_INTACT");
        assertRefusedBy(january, "2027-01-15");

        makeVoid(january);
        grant("LOYALTY", "2027-01-01");
        assertThat(api.all(statementOf(
                        record("2027-01-01", "2027-01-31").expect(201).at("/id"))))
                .hasSize(1);
    }

    private void goBack(String service, String database, Path backup) {
        Link link = cluster.link(service, Stack.POSTGRES);
        link.drop();
        try {
            backups.restore(database, backup);
        } finally {
            link.repair();
        }
        await().atMost(DEADLINE)
                .until(() -> Stream.of(Api.CYCLES, Api.CLIENTS)
                        .allMatch(list -> api.get(list + "?limit=1").status() == 200));
    }

    private Response record(String from, String to) {
        return api.post(Api.CYCLES, Map.of("group", client, "from", from, "to", to));
    }

    private void makeVoid(String cycle) {
        api.post(Api.CYCLES + "/" + cycle + "/void", Map.of("reason", "Recorded by mistake"))
                .expect(200);
    }

    private void grant(String type, String from) {
        JsonNode order = api.decide(Orders.order(client, Orders.percent("TV", type, "10", from, null)));
        assertThat(order.get("state").asText()).as("%s", order).isEqualTo("VALIDATED");
    }

    private void assertRefusedBy(String cycle, String day) {
        JsonNode order = api.decide(Orders.order(client, Orders.percent("TV", "TOO LATE", "10", day, day)));
        assertThat(Json.texts(order.get("violations"), "code")).containsExactly("OVERLAPS_BILL_CYCLE");
        assertThat(order.at("/violations/0/conflict/id").asText()).isEqualTo(cycle);
    }

    /** Of its statement, and of its pricing. */
    private List<String> refusalsOf(String cycle) {
        Object charges = Map.of(
                "charges", List.of(Map.of("clientId", client, "service", "TV", "amount", "10.00", "currency", "EUR")));
        return Stream.of(api.get(statementOf(cycle)), api.post(Api.CYCLES + "/" + cycle + "/pricing", charges))
                .map(answer -> answer.expect(409).at("/code"))
                .toList();
    }

    private void awaitState(String cycle, String state) {
        await().atMost(DEADLINE).until(() -> api.get(Api.CYCLES + "/" + cycle).at("/state"), state::equals);
    }

    private double billingMetric(String name) {
        return cluster.replicas(Stack.BILLING_SERVICE).get(0).process().metric(name);
    }

    private static String statementOf(String cycle) {
        return Api.CYCLES + "/" + cycle + "/discounts";
    }
}
