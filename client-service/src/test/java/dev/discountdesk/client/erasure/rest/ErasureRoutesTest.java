package dev.discountdesk.client.erasure.rest;

import static dev.discountdesk.testing.Api.CLIENTS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.client.erasure.application.UnfinishedErasures;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Tables;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ErasureRoutesTest extends RouteTest {
    private static final String BILLING = "billing-service";
    private static final String ORDERS = "discount-order-service";
    private static final String NOTIFICATIONS = "notification-service";

    private final String client = Api.uniqueId();
    private final String path = CLIENTS + "/" + client;
    private final String marker = "marker" + Api.uniqueId();

    @Inject
    UnfinishedErasures unfinished;

    @Inject
    MeterRegistry metrics;

    DataSource database;
    private Tables tables;

    @BeforeEach
    void createTheClient() {
        tables = new Tables(database::getConnection);
        tables.run("update erasing_service set seen_at = null; delete from erasure_task");
        api().put(path, profile()).expect(201);
    }

    @Test
    void removesTheTextAtOnceFreesTheEmailAndSendsOneEvent() {
        Response accepted = as("officer", "client-admin")
                .request("POST", path + "/erase")
                .send()
                .expect(202);

        assertThat(accepted.at("/erasure/requestedBy")).isEqualTo("officer");
        assertThat(erase().expect(202).json()).isEqualTo(accepted.json());
        assertThat(tables.columnsHolding(marker)).isEmpty();
        assertThat(Stream.of("/name", "/services/0/code", "/services/0/enabled").map(api().get(path)::at))
                .containsExactly("Erased", "TV", "true");
        assertThat(tables.run("select topic || ' ' || type from outbox where key = ?", client))
                .containsExactly("clients.discounts ClientErased");
        api().put(CLIENTS + "/" + Api.uniqueId(), profile()).expect(201);
    }

    @Test
    void refusesAnUnknownClientAStaleTagAndAnUnknownParameter() {
        String tag = api().get(path).header("ETag");

        Problems.expect(api().request("POST", CLIENTS + "/nobody/erase").send(), 404, "CLIENT_NOT_FOUND");
        assertThat(Problems.faults(
                        api().request("POST", path + "/erase?preview=true").send()))
                .containsExactly("UNKNOWN_PARAMETER preview");
        eraseIfMatch("\"99\"").expect(412);
        assertThat(tables.columnsHolding(marker)).contains("client.name", "client.email", "client.services");

        eraseIfMatch(tag).expect(202);
        eraseIfMatch(tag).expect(202);
        assertThat(api().get(path).header("ETag")).isNotEqualTo(tag);
    }

    @Test
    void finishesWhenEveryDeployedServiceHasReported() {
        assertThat(waitingFor()).containsExactly(BILLING, ORDERS);
        assertThat(unreportedBy(BILLING)).containsExactly(client);

        report(BILLING);
        report(ORDERS);
        assertThat(unreportedBy(BILLING)).isEmpty();
        assertThat(erase().at("/erasure/finished")).isEqualTo("true");

        assertThat(unreportedBy(NOTIFICATIONS)).containsExactly(client);
        assertThat(waitingFor()).containsExactly(NOTIFICATIONS);
        tables.run("update erasing_service set seen_at = now() - interval '4 days'");
        assertThat(waitingFor()).isEmpty();
    }

    @Test
    void theMetricShowsTheAgeOfTheOldestThatIsUnfinished() {
        erase().expect(202);
        tables.run("update erasure set requested_at = now() - interval '25 hours' where client_id = ?", client);
        report(BILLING);
        assertThat(oldestUnfinished()).isGreaterThan(Duration.ofDays(1).toSeconds());

        report(ORDERS);
        assertThat(oldestUnfinished()).isZero();
    }

    @Test
    void aClientThatARestoreBroughtBackIsErasedByTheNextReport() {
        report(BILLING);

        assertThat(tables.columnsHolding(marker)).isEmpty();
        assertThat(erase().at("/erasure/requestedBy")).isEqualTo("recovery");
        assertThat(waitingFor()).containsExactly(ORDERS);
        assertThat(as(BILLING, BILLING).get("/internal/erasures").json())
                .map(JsonNode::asText)
                .contains(client);
    }

    @Test
    void aDeletedClientCanBeErasedAndItsIdStaysSo() {
        api().delete(path).expect(204);

        assertThat(waitingFor()).containsExactly(BILLING, ORDERS);
        api().put(path, profile()).expect(201, 409);

        assertThat(tables.columnsHolding(marker)).isEmpty();
    }

    @Test
    void whatAnOlderReleaseWritesIsRemovedToo() {
        erase().expect(202);

        tables.run("update client set name = ?, email = ? where id = ?", marker, marker, client);

        assertThat(tables.columnsHolding(marker)).isEmpty();
    }

    private ObjectNode profile() {
        ObjectNode profile = Json.object()
                .put("name", "Ann " + marker)
                .put("email", marker + "@example.com")
                .put("currency", "EUR");
        profile.putArray("services").addObject().put("code", "TV").put("name", "\"TV\", \\" + marker + "\\");
        return profile;
    }

    private Response erase() {
        return api().request("POST", path + "/erase").send();
    }

    private Response eraseIfMatch(String tag) {
        return api().request("POST", path + "/erase").header("If-Match", tag).send();
    }

    private List<String> waitingFor() {
        return texts(erase().expect(202).json().at("/erasure/waitingFor"));
    }

    private void report(String service) {
        call(service, "reports", "\"" + client + "\"").expect(204);
    }

    private List<String> unreportedBy(String service) {
        return texts(call(service, "comparisons", "").expect(200).json().get("unreported"));
    }

    private Response call(String service, String route, String scrubbed) {
        return as(service, service)
                .post(
                        "/internal/erasures/" + route,
                        Json.parse("{\"service\": \"%s\", \"scrubbed\": [%s]}".formatted(service, scrubbed)));
    }

    private double oldestUnfinished() {
        unfinished.refresh().await().atMost(Duration.ofSeconds(20));
        return metrics.get("discountdesk.oldest.unfinished.erasure").gauge().value();
    }

    private static List<String> texts(JsonNode array) {
        return Json.list(array).stream().map(JsonNode::asText).toList();
    }
}
