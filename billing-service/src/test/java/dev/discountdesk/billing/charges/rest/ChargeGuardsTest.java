package dev.discountdesk.billing.charges.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.billing.Packed;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each test stops a call at a lock of its own, at the very moment that a guard is for. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ChargeGuardsTest extends BillerTest {
    /** Holds up each call when it has decided, and stores its lines. */
    private static final String BEFORE_THE_COMMIT = "lock table charge_total";

    @Test
    void theDiscountsAreReadAfterTheCycleHasLocked() {
        api.put(
                        "/api/v1/bill-schedules/" + group,
                        Json.object().put("from", YEAR + "06-01").put("months", 1))
                .expect(201);
        AtomicReference<String> row = new AtomicReference<>();
        peers.on("GET /internal/fence/cycles", call -> StubService.Answer.ok("[" + row.get() + "]"));
        peers.on("POST /internal/fence/cycles", call -> {
            percent("JUST-IN-TIME", "10");
            row.set(call.body());
            return StubService.Answer.ok(call.body());
        });

        assertThat(record(june("fee", "20.00"))).containsExactly("2.00");
    }

    @Test
    void aCycleThatTheFenceHasLostGetsNoLine() {
        lock("06-01", "06-30");
        peers.on("GET /internal/fence/cycles", call -> StubService.Answer.ok("[]"));

        Problems.expect(send("", june("fee", "20.00")), 409, "BILL_CYCLE_NOT_INTACT");

        assertThat(listed("")).isEmpty();
    }

    @Test
    void aCallThatAVoidOvertakesStoresNothing() throws SQLException {
        JsonNode cycle = lock("06-01", "06-30");
        record(june("first", "1.00"));
        CompletableFuture<Response> call;
        try (Connection held = hold(clientsLock())) {
            call = start(june("fee", "20.00"));
            awaitWaiting(1);
            Cycles.makeVoid(api, cycle).expect(200);
            held.rollback();
        }

        assertThat(refusals(call.join())).containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/0");
        assertThat(listed("&void=true")).containsExactly("first");
    }

    @Test
    void aVoidWaitsForTheLinesThatAreBeingStored() throws SQLException {
        JsonNode cycle = lock("06-01", "06-30");
        CompletableFuture<Response> call;
        CompletableFuture<Response> voiding;
        try (Connection held = hold(BEFORE_THE_COMMIT)) {
            call = start(june("fee", "20.00"));
            awaitWaiting(1);
            // The previous release voids under the row's lock alone.
            assertThatThrownBy(
                            () -> hold("select from bill_cycle where bill_group = '" + group + "' for update nowait"))
                    .hasMessageContaining("could not obtain lock");
            voiding = api.request("POST", Cycles.pathOf(cycle) + "/void")
                    .json("{\"reason\": \"Cancelled\"}")
                    .sendAsync();
            awaitWaiting(2);
            held.rollback();
        }

        call.join().expect(200);
        voiding.join().expect(200);
        assertThat(listed("&void=true")).containsExactly("fee");
    }

    @Test
    void twoCallsAtOnceShareOneCreditAndOneAmount() throws SQLException {
        lock("06-01", "06-30");
        record(june("first", "0.00"));
        amount("EBILL", "5.00", "CYCLE");
        amount("GOODWILL", "10.00", "UNTIL_USED");

        assertThat(race(june("one", "20.00"), june("other", "20.00")))
                .map(answer -> answer.at("/lines/0/discount"))
                .containsExactlyInAnyOrder("15.00", "0.00");
    }

    @Test
    void twoCallsAtOnceForOneIdGetOneLine() throws SQLException {
        lock("06-01", "06-30");

        List<Response> answers = race(june("fee", "20.00"), june("fee", "20.00"));

        assertThat(answers).map(answer -> answer.at("/recorded")).containsExactlyInAnyOrder("1", "0");
        assertThat(answers.get(0).json().get("lines"))
                .isEqualTo(answers.get(1).json().get("lines"));
    }

    @Test
    void theDatabaseItselfRefusesASecondLineForAnId() {
        lock("06-01", "06-30");
        record(june("one", "1.00"), june("other", "1.00"));

        assertThatThrownBy(() -> hold("update charge_line set id = 'one' where client_id = '" + client + "'"))
                .hasMessageContaining("one_line_an_id");
    }

    @Test
    void aHeldClientHoldsUpItsCancellationsButNoPreviewAndNoOtherClient() throws SQLException {
        lock("06-01", "06-30");
        String credit = amount("GOODWILL", "10.00", "UNTIL_USED");
        record(june("first", "1.00"));
        CompletableFuture<Response> cancelling;
        try (Connection held = hold(clientsLock())) {
            send("?preview=true", june("fee", "20.00")).expect(200);
            record(june("fee", "20.00").put("clientId", clients.add(group)));
            cancelling = api.request("POST", "/api/v1/credits/" + credit + "/cancel")
                    .json("{\"reason\": \"Left\"}")
                    .sendAsync();
            awaitWaiting(1);
            held.rollback();
        }

        assertThat(cancelling.join().expect(200).at("/used")).isEqualTo("1.00");
    }

    @Test
    void moreCallsForAHeldClientThanThereAreConnectionsHoldUpNoOtherClientAndAllSucceed() throws SQLException {
        int rivals = 14;
        lock("06-01", "06-30");
        record(june("first", "0.00"));
        amount("GOODWILL", "10.00", "UNTIL_USED");
        AtomicInteger discountReads = new AtomicInteger();
        peers.on(Packed.FACTS, call -> {
            if (call.uri().getQuery().contains("credits=true")) {
                discountReads.incrementAndGet();
            }
            return clients.facts(call);
        });
        List<CompletableFuture<Response>> calls;
        try (Connection held = hold(clientsLock())) {
            calls = IntStream.range(0, rivals)
                    .mapToObj(rival -> start(june("fee " + rival, "1.00")))
                    .toList();
            await().atMost(Duration.ofSeconds(30)).until(() -> discountReads.get() >= rivals);
            awaitWaiting(1);

            record(june("fee", "20.00").put("clientId", clients.add(group)));

            assertThat(calls).noneMatch(CompletableFuture::isDone);
            held.rollback();
        }

        assertThat(calls)
                .map(call -> call.join().expect(200).at("/lines/0/discount"))
                .filteredOn("1.00"::equals)
                .hasSize(10);
    }

    @Test
    void largeCallsAtOnceOverTheSameClientsAllSucceed() {
        lock("06-01", "06-30");
        List<String> shared =
                IntStream.range(0, 500).mapToObj(each -> clients.add(group)).toList();

        List<CompletableFuture<Response>> calls = IntStream.range(0, 10)
                .mapToObj(rival -> start(shared.stream()
                        .map(id -> june("fee " + rival, "1.00").put("clientId", id))
                        .toArray(JsonNode[]::new)))
                .toList();

        assertThat(calls).map(call -> call.join().expect(200).at("/recorded")).containsOnly("500");
    }

    @Test
    void whatIsKeptOfACreditsUseEqualsItsPartsThroughRefundsAndVoids() {
        JsonNode june = lock("06-01", "06-30");
        lock("07-01", "07-31");
        String credit = amount("GOODWILL", "50.00", "UNTIL_USED");
        List<Runnable> steps = List.of(
                () -> record(june("a", "20.00"), july("b", "25.00")),
                () -> record(undated("c", "-5.00").put("refunds", "a"), july("d", "30.00")),
                () -> Cycles.makeVoid(api, june).expect(200),
                () -> record(july("e", "7.00")));
        List<String> used = new ArrayList<>();

        for (Runnable step : steps) {
            step.run();
            used.add(api.get("/api/v1/credits?clientId=" + client).at("/items/0/used"));
            assertThat(used)
                    .last()
                    .isEqualTo(api.get(CHARGES + "/totals?by=discountId&discountId=" + credit)
                            .at("/items/0/discount"));
        }

        assertThat(used).containsExactly("45.00", "50.00", "35.00", "42.00");
    }

    private List<Response> race(JsonNode one, JsonNode other) throws SQLException {
        try (Connection held = hold(BEFORE_THE_COMMIT)) {
            List<CompletableFuture<Response>> calls = List.of(start(one), start(other));
            awaitWaiting(2);
            held.rollback();
            return calls.stream().map(call -> call.join().expect(200)).toList();
        }
    }

    private CompletableFuture<Response> start(JsonNode... charges) {
        return api.request("POST", CHARGES).json(Cycles.charges(charges)).sendAsync();
    }

    private String clientsLock() {
        return "select from charged_client where id = '" + client + "' for update";
    }

    /** Runs the statement in a transaction that stays open. */
    private Connection hold(String sql) throws SQLException {
        Connection connection = database.getConnection();
        try (Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute(sql);
            return connection;
        } catch (SQLException refused) {
            connection.close();
            throw refused;
        }
    }

    private void awaitWaiting(int sessions) {
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(30))
                .until(() -> {
                    try (Connection connection = database.getConnection();
                            Statement statement = connection.createStatement();
                            ResultSet count = statement.executeQuery(
                                    "select count(*) from pg_stat_activity where wait_event_type = 'Lock'")) {
                        return count.next() && count.getInt(1) >= sessions;
                    }
                });
    }
}
