package dev.discountdesk.notification.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Tables;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** Each test has a destination of its own, which no dispatcher serves, so its deliveries move only when asked to. */
@QuarkusTest
class DeliveryResourceTest extends RouteTest {
    private static final String DELIVERIES = "/api/v1/deliveries";

    private final String destination = Api.uniqueId();

    DataSource database;

    @Test
    void listsParkedDeliveriesUnlessAnotherStateIsNamed() throws SQLException {
        long first = store("A", "PARKED");
        long queued = store("A", "QUEUED");
        long second = store("B", "PARKED");

        JsonNode page = api().get(DELIVERIES + "?limit=1&destination=" + destination)
                .expect(200)
                .json();

        assertThat(page.at("/items/0/id").asLong()).isEqualTo(first);
        assertThat(page.at("/items/0").has("body")).isFalse();
        assertThat(ids("&after=" + page.get("next").asText())).containsExactly(second);
        assertThat(ids("&state=queued")).containsExactly(queued);
    }

    @Test
    void retriesTheParkedDeliveriesOfOneDestination() throws SQLException {
        long parked = store("A", "PARKED");
        store("A", "QUEUED");

        assertThat(post("/retry?destination=another").expect(200).at("/retried"))
                .isEqualTo("0");
        assertThat(post("/retry?destination=" + destination).expect(200).at("/retried"))
                .isEqualTo("1");

        assertThat(ids("&state=PENDING")).containsExactly(parked);
    }

    @Test
    void droppingADeliveryGivesTheNextOfItsKeyItsTurn() throws SQLException {
        long parked = store("A", "PARKED");
        long next = store("A", "QUEUED");
        long last = store("A", "QUEUED");

        assertThat(post("/" + parked + "/drop").expect(200).at("/state")).isEqualTo("DROPPED");

        assertThat(ids("&state=PENDING")).containsExactly(next);
        assertThat(ids("&state=QUEUED")).containsExactly(last);
    }

    @Test
    void aDeliveredWebhookIsSentAgainInItsLanesTurn() throws SQLException {
        long alone = store("A", "DELIVERED");
        long behindAnother = store("B", "DELIVERED");
        long parked = store("B", "PARKED");

        assertThat(post("/" + alone + "/retry").expect(200).at("/state")).isEqualTo("PENDING");
        assertThat(post("/" + behindAnother + "/retry").expect(200).at("/state"))
                .isEqualTo("QUEUED");
        post("/" + parked + "/drop").expect(200);

        assertThat(ids("&state=PENDING")).containsExactly(alone, behindAnother);
    }

    @Test
    void sendsAllThatWereDeliveredSinceATimeAgainInOrder() throws SQLException {
        long tooEarly = store("A", "DELIVERED");
        long bodiless = store("A", "DELIVERED");
        change(tooEarly, "finished_at = '2001-01-01'");
        change(bodiless, "body = ''");
        long first = store("A", "DELIVERED");
        for (int more = 0; more < 250; more++) {
            store("A", "DELIVERED");
        }

        assertThat(post("/retry?state=DELIVERED&since=2002-01-01T00:00:00Z&destination=" + destination)
                        .expect(200)
                        .at("/retried"))
                .isEqualTo("251");

        assertThat(ids("&state=PENDING")).containsExactly(first);
        assertThat(ids("&state=DELIVERED")).containsExactly(tooEarly, bodiless);
        Problems.expect(post("/" + bodiless + "/retry"), 409, "DELIVERY_STATE_CONFLICT");
    }

    @Test
    void retriesTheRefusedMailsAndThoseThatWereDroppedForThem() throws SQLException {
        long refused = store("A", "REFUSED");
        long blocked = store("B", "DROPPED");
        change(blocked, "last_error = 'The mail server has refused this address before.'");
        store("C", "DROPPED");
        store("D", "PARKED");

        post("/retry?state=REFUSED&destination=" + destination).expect(200);

        assertThat(ids("&state=PENDING")).containsExactly(refused, blocked);
    }

    @Test
    void refusesARetryThatIsTooWideOrMeansNothing() {
        assertThat(List.of(
                        "state=DELIVERED&destination=crm",
                        "state=DELIVERED&since=2027-01-01T00:00:00Z",
                        "state=QUEUED"))
                .allSatisfy(query ->
                        assertThat(Problems.faults(post("/retry?" + query))).contains("INVALID_VALUE state"));
        assertThat(List.of("since=2027-01-01T00:00:00Z", "state=REFUSED&since=yesterday"))
                .allSatisfy(query ->
                        assertThat(Problems.faults(post("/retry?" + query))).containsExactly("INVALID_VALUE since"));
    }

    @Test
    void theListComesAsCsvOrAsAWorkbook() throws SQLException {
        long parked = store("=A", "PARKED");

        assertThat(download(ListDownload.CSV_TYPE).text().lines())
                .satisfiesExactly(
                        header -> assertThat(header).contains("id,destination,message id,lane,"),
                        row -> assertThat(row)
                                .startsWith(parked + "," + destination)
                                .contains("'=A", ",OrderValidated,,PARKED,0,"));
        assertThat(download(ListDownload.WORKBOOK_TYPE).header("Content-Disposition"))
                .contains("deliveries.xlsx");
    }

    @Test
    void refusesAMoveThatTheStateDoesNotAllow() throws SQLException {
        long queued = store("A", "QUEUED");

        Problems.expect(post("/" + queued + "/retry"), 409, "DELIVERY_STATE_CONFLICT");
        Problems.expect(post("/" + queued + "/drop"), 409, "DELIVERY_STATE_CONFLICT");
    }

    @Test
    void namesEveryBadParameterAndFindsNoUnknownId() {
        assertThat(Problems.faults(api().get(DELIVERIES + "?state=LOST&limit=0&after=x")))
                .containsExactly("INVALID_VALUE state", "OUT_OF_RANGE limit", "INVALID_CURSOR after");
        Problems.expect(post("/999999999/retry"), 404, "DELIVERY_NOT_FOUND");
        Problems.expect(post("/first/drop"), 404, "DELIVERY_NOT_FOUND");
    }

    @Test
    void refusesAnUnknownParameterOnlyWhenAskedToBeStrict() {
        api().get(DELIVERIES + "?stat=QUEUED").expect(200);
        strictly("GET", "?state=QUEUED&destination=crm&limit=1").expect(200);

        Response misspelt = strictly("GET", "?stat=QUEUED");

        assertThat(Problems.faults(misspelt)).containsExactly("UNKNOWN_PARAMETER stat");
        assertThat(misspelt.at("/errors/0/detail")).endsWith("The nearest known one is state.");
        assertThat(Problems.faults(strictly("POST", "/7/drop?force=true"))).containsExactly("UNKNOWN_PARAMETER force");
        anonymous()
                .request("GET", DELIVERIES + "?stat=1")
                .header("Prefer", "handling=strict")
                .send()
                .expect(401);
    }

    private Response download(String type) {
        return api().request("GET", DELIVERIES + "?destination=" + destination)
                .header("Accept", type)
                .send()
                .expect(200);
    }

    private void change(long id, String assignment) {
        new Tables(database::getConnection).run("update delivery set " + assignment + " where id = " + id);
    }

    private Response strictly(String method, String path) {
        return api().request(method, DELIVERIES + path)
                .header("Prefer", "wait=1, handling=strict")
                .send();
    }

    private Response post(String path) {
        return api().request("POST", DELIVERIES + path).send();
    }

    private List<Long> ids(String query) {
        return api().all(DELIVERIES + "?destination=" + destination + query).stream()
                .map(delivery -> delivery.get("id").asLong())
                .toList();
    }

    private long store(String lane, String state) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement insert = connection.prepareStatement("""
                        with known as (insert into destination values (?, 'None', now(), now()) on conflict do nothing)
                        insert into delivery (destination, message_id, lane, type, body, state, attempts, created_at, finished_at)
                        values (?, gen_random_uuid(), ?, 'OrderValidated', '{}', ?, 0, now(), case when ? then now() end) returning id""")) {
            insert.setString(1, destination);
            insert.setString(2, destination);
            insert.setString(3, lane);
            insert.setString(4, state);
            insert.setBoolean(5, List.of("DELIVERED", "REFUSED", "DROPPED").contains(state));
            ResultSet inserted = insert.executeQuery();
            inserted.next();
            return inserted.getLong(1);
        }
    }
}
