package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.erasure.ErasureComparison;
import dev.discountdesk.platform.erasure.Scrubber;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService.Answer;
import dev.discountdesk.testing.Tables;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ErasedClientsTest extends DecidingTest {
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    private final String marker = "marker" + Api.uniqueId();
    private final List<String> reported = new CopyOnWriteArrayList<>();

    @Inject
    Scrubber scrubber;

    @Inject
    ErasureComparison comparison;

    DataSource postgres;
    private Tables tables;

    @BeforeEach
    void takeReports() {
        tables = new Tables(postgres::getConnection);
        peers.on("POST /internal/erasures/reports", call -> {
            call.json().get("scrubbed").forEach(id -> reported.add(id.asText()));
            return new Answer(204, "");
        });
    }

    @Test
    void noRouteLeavesTextBeforeOrAfterTheErasure() {
        String othersMarker = "other" + Api.uniqueId();
        writeByEveryRoute(Api.uniqueId(), othersMarker);
        List<String> everywhere = tables.columnsHolding(othersMarker);
        writeByEveryRoute(client, marker);
        assertThat(tables.columnsHolding(marker))
                .isEqualTo(everywhere)
                .contains(
                        "discount_order.decline_reason", "order_history.detail", "order_import.notices", "outbox.data");

        erase(client);
        assertThat(tables.columnsHolding(marker)).isEmpty();

        writeByEveryRoute(client, marker);
        assertThat(tables.columnsHolding(marker)).isEmpty();
        assertThat(tables.columnsHolding(othersMarker)).isEqualTo(everywhere);
    }

    @Test
    void theRestOfAnOrderAndItsHistoryStay() {
        String path = decided(marked(client, marker), LARGE);
        as("manager", "approver").post(path + "/decline", why(marker)).expect(200);
        ObjectNode before = (ObjectNode) api().get(path).json();

        erase(client);

        assertThat(api().get(path).json())
                .isEqualTo(before.putNull("reference")
                        .putNull("reason")
                        .putNull("confirmTo")
                        .putNull("declineReason"));
        List<JsonNode> history = api().all(path + "/history");
        assertThat(history.get(0).get("items")).isEqualTo(before.get("items"));
        assertThat(history.get(3).get("by").asText()).isEqualTo("manager");
        assertThat(tables.run(
                        "select data::json ->> 'reason' from outbox where key = ? and type = 'OrderDeclined'", client))
                .containsExactly("Erased");
    }

    @Test
    void theNoticeOfAGuessedEncodingLosesTheWordThatItQuotes() {
        String file = "client,service,type,percent,from,reason\n" + client + ",TV,LOYALTY,10,2027-01-01,Müllerling\n";
        importer().send(Importer.ORDERS, file.getBytes(ISO_8859_1)).expect(202);
        assertThat(tables.columnsHolding("llerling")).contains("order_import.notices");

        erase(client);

        assertThat(tables.columnsHolding("llerling")).isEmpty();
    }

    @Test
    void anOldKeyAndALateVerdictBringNothingBack() {
        String id = createWithKey().expect(202).at("/id");

        erase(client);
        decide(ORDERS + "/" + id);

        Response repeat = createWithKey();
        assertThat(List.of(repeat.at("/id"), repeat.at("/state"))).containsExactly(id, "VALIDATED");
        assertThat(repeat.text()).doesNotContain(marker);
        assertThat(tables.columnsHolding(marker)).isEmpty();
    }

    @Test
    void anOrderThatWentToAnotherClientLosesOnlyWhatWasWrittenBefore() {
        String path = decided(marked(client, marker), LARGE);
        as("manager", "approver").post(path + "/decline", why(marker)).expect(200);
        api().put(path, marked(Api.uniqueId(), "kept")).expect(200);

        erase(client);

        assertThat(tables.columnsHolding(marker)).isEmpty();
        assertThat(api().get(path).at("/reference")).isEqualTo("kept");
        assertThat(api().get(path + "/history").text()).contains("kept@example.com");
    }

    @Test
    void isNotReportedWhileAWriteFromBeforeIsStillOpen() throws SQLException {
        try (Connection writer = postgres.getConnection();
                Statement write = writer.createStatement()) {
            write.execute("set application_name = 'discount-order-service'");
            writer.setAutoCommit(false);
            write.execute(drafts("'" + client + "'", marker, 1200));
            tables.run("insert into erased_client (id) values (?)", client);

            scrubber.scrubAll().await().atMost(DEADLINE);
            assertThat(reported).doesNotContain(client);
            writer.commit();
        }
        assertThat(tables.columnsHolding(marker)).isNotEmpty();

        scrubUntilReported(client);
        assertThat(tables.columnsHolding(marker)).isEmpty();
        tables.run("delete from discount_order where client_id = ?", client);
    }

    @Test
    void aLockedOrderHoldsUpNoOtherErasure() throws SQLException {
        api().post(ORDERS + "?submit=false", marked(client, marker)).expect(201);
        try (Connection holder = postgres.getConnection();
                Statement lock = holder.createStatement()) {
            holder.setAutoCommit(false);
            lock.execute("select from discount_order where client_id = '" + client + "' for update");
            tables.run("insert into erased_client (id) values (?)", client);

            erase(client + "-next");
            assertThat(reported).doesNotContain(client);
            holder.rollback();
        }
        scrubUntilReported(client);
    }

    @Test
    void theComparisonMendsARestoreOfEitherSide() {
        String lostThere = Api.uniqueId();
        erase(lostThere);
        reported.clear();
        api().post(ORDERS + "?submit=false", marked(client, marker)).expect(201);
        peers.on("POST /internal/erasures/comparisons", call -> Answer.ok("{\"digest\": 1, \"unreported\": []}"));
        peers.on("GET /internal/erasures", call -> Answer.ok("[\"" + client + "\"]"));

        comparison.compare().await().atMost(DEADLINE);
        assertThat(reported).contains(lostThere).doesNotContain(client);

        scrubUntilReported(client);
        assertThat(tables.columnsHolding(marker)).isEmpty();
    }

    @Test
    void findsAClientsRowsByIndex() {
        String manyOthers = drafts("'bulk' || n % 2000", "text", 10_000) + """
                ; insert into order_history (order_id, revision, event, at, by, submission, detail)
                select id, 1, 'CREATED', now(), 'clerk', 0, '{"reason":"text"}' from discount_order where client_id like 'bulk%'
                """;

        assertThat(tables.rowsReadBy(
                        "select scrub_client('bulk7', null), scrub_client('bulk7', 'ffffffff-ffff-ffff-ffff-ffffffffffff')",
                        manyOthers))
                .isBetween(10L, 200L);
    }

    private void writeByEveryRoute(String clientId, String text) {
        String declined = decided(marked(clientId, text), LARGE);
        as("manager", "approver").post(declined + "/decline", why(text)).expect(200);
        String edited = decided(marked(clientId, text), OVERLAP);
        api().put(edited, marked(clientId, text + "2")).expect(200);
        api().post(edited + "/withdraw", why(text)).expect(200);
        upload("""
                client,service,type,percent,from,reference,reason,confirm to,holder
                %s,TV,LOYALTY,10,2027-01-01,%2$s,%2$s,%2$s@example.com,%2$s
                """.formatted(clientId, text)).expect(202);
    }

    private Response createWithKey() {
        return api().request("POST", ORDERS)
                .header("Idempotency-Key", client)
                .json(marked(client, marker))
                .send();
    }

    private void erase(String clientId) {
        tables.run("insert into erased_client (id) values (?)", clientId);
        scrubUntilReported(clientId);
    }

    private void scrubUntilReported(String clientId) {
        Awaitility.await().atMost(DEADLINE).until(() -> {
            scrubber.scrubAll().await().atMost(DEADLINE);
            return reported.contains(clientId);
        });
    }

    private static String drafts(String clientOfRow, String reason, int count) {
        return """
                insert into discount_order (id, client_id, reason, items, item_count, state, submission, violations, revision, created_at)
                select gen_random_uuid(), %s, '%s', '[]', 0, 'DRAFT', 0, '[]', 1, now() from generate_series(1, %d) n
                """.formatted(clientOfRow, reason, count);
    }

    private static ObjectNode marked(String clientId, String text) {
        return order(clientId, percent("TV", "LOYALTY", "90", "2027-01-01", null))
                .put("reference", text)
                .put("reason", "\",\"clientId\":\"x\\\" " + text + "\\")
                .put("confirmTo", text + "@example.com");
    }

    private static JsonNode why(String text) {
        return Json.object().put("reason", "\"" + text + "\"");
    }
}
