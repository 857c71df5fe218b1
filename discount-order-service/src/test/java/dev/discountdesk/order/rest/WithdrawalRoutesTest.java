package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class WithdrawalRoutesTest extends DecidingTest {
    private static final JsonNode WHY = Json.object().put("reason", "Not wanted");

    private final JsonNode large = order(client, percent("TV", "LOYALTY", "90", "2027-01-01", null));

    @Test
    void aWithdrawnOrderKeepsItsStateAwaitsNothingAndMovesNoMore() {
        String path = decided(large, LARGE);
        Api manager = as("manager", "approver");

        Response withdrawn = manager.post(path + "/withdraw", WHY).expect(200);

        assertThat(Stream.of("/state", "/withdrawn", "/awaitingApproval").map(withdrawn::at))
                .containsExactly("INVALID", "true", "false");
        assertThat(withdrawn.json().get("links").fieldNames()).toIterable().containsExactly("self", "history");
        assertThat(api().post(path + "/withdraw", WHY).expect(200).json()).isEqualTo(withdrawn.json());
        assertThat(List.of(
                        post(api(), path + "/submit"),
                        api().put(path, large),
                        api().delete(path),
                        post(manager, path + "/approve"),
                        manager.post(path + "/decline", WHY),
                        post(api(), path + "/reverse")))
                .allSatisfy(answer -> Problems.expect(answer, 409, "ORDER_STATE_CONFLICT"));
        assertThat(api().all(path + "/history"))
                .filteredOn(entry -> entry.get("event").asText().equals("WITHDRAWN"))
                .map(entry ->
                        entry.get("by").asText() + ": " + entry.get("reason").asText())
                .containsExactly("manager: Not wanted");
    }

    @Test
    void aSavedDraftIsWithdrawnAndTheListTellsItApart() {
        String draft = api().post(ORDERS + "?submit=false", large).expect(201).at("/id");
        String pending = api().submit(large);

        assertThat(api().post(ORDERS + "/" + draft + "/withdraw", WHY)
                        .expect(200)
                        .at("/state"))
                .isEqualTo("DRAFT");

        assertThat(listed("true")).containsExactly(draft);
        assertThat(listed("false")).containsExactly(pending);
        Problems.expect(api().delete(ORDERS + "/" + draft), 409, "ORDER_STATE_CONFLICT");
    }

    @Test
    void whatIsOrMayBeInEffectIsNotWithdrawn() {
        String path = ORDERS + "/" + api().submit(large);

        Problems.expect(api().post(path + "/withdraw", WHY), 409, "ORDER_STATE_CONFLICT");
        Problems.expect(api().post(decide(path) + "/withdraw", WHY), 409, "ORDER_STATE_CONFLICT");
    }

    @Test
    void aWithdrawalNeedsAReasonAndHonoursItsHeaders() {
        String path = decided(large, OVERLAP) + "/withdraw";

        Problems.expect(api().post(path, Json.object()), 400, "MALFORMED_REQUEST");
        assertThat(Problems.faults(api().post(path + "?force=true", WHY))).containsExactly("UNKNOWN_PARAMETER force");
        Problems.expect(
                api().request("POST", path)
                        .header("If-Match", "\"1\"")
                        .json(WHY)
                        .send(),
                412,
                "PRECONDITION_FAILED");
        assertThat(listed("true")).isEmpty();
    }

    @Test
    void aReplicaThatKnowsNoWithdrawalsCannotSubmitOne() {
        UUID id = UUID.fromString(api().post(decided(large, OVERLAP) + "/withdraw", WHY)
                .expect(200)
                .at("/id"));

        assertThatThrownBy(() -> database.transaction(() -> Sql.update(
                                "update discount_order set state = 'DRAFT', decided_at = null, submitted_at = now() where id = $1",
                                id))
                        .await()
                        .atMost(Duration.ofSeconds(20)))
                .hasStackTraceContaining("a_withdrawn_order_is_never_submitted");
    }

    @Test
    void anImportsOpenOrdersAreWithdrawnAndCanNoLongerBeApproved() {
        Response anImport =
                upload("client,service,type,percent,from\n" + (client + ",TV,LOYALTY,90,2027-01-01\n").repeat(4));
        List<String> paths = ordersOf(anImport);
        decide(paths.get(0));
        decide(paths.get(1), LARGE);
        decide(paths.get(2), OVERLAP);
        api().put(decide(paths.get(3), OVERLAP), large).expect(200);
        String path = anImport.header("Location");

        assertThat(api().post(path + "/withdraw", WHY).expect(200).at("/withdrawn"))
                .isEqualTo("3");

        assertThat(api().post(path + "/withdraw", WHY).expect(200).at("/withdrawn"))
                .isEqualTo("0");
        assertThat(post(as("manager", "approver"), path + "/approve").at("/approved"))
                .isEqualTo("0");
        assertThat(listed("false"))
                .singleElement()
                .satisfies(id -> assertThat(paths.get(0)).endsWith(id));
        Problems.expect(
                api().post(ORDERS + "/imports/" + UUID.randomUUID() + "/withdraw", WHY), 404, "IMPORT_NOT_FOUND");
    }

    private List<String> listed(String withdrawn) {
        return api().all(ORDERS + "?clientId=" + client + "&withdrawn=" + withdrawn).stream()
                .map(order -> order.get("id").asText())
                .toList();
    }
}
