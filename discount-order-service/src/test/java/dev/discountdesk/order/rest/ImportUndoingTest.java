package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ImportUndoingTest extends DecidingTest {

    private static final String HEADER = "client,service,type,percent,from,to\n";
    private static final JsonNode WHY = Json.object().put("reason", "The wrong list");

    @Test
    void oneRequestUndoesTheUnbilledDaysWithdrawsTheRestAndSaysWhatStays() {
        Response anImport = upload(HEADER + client + ",TV,LOYALTY,10,2027-01-01,2027-12-31\n" + client
                + ",INTERNET,LOYALTY,10,2027-02-01,2027-12-31\n" + client + ",RADIO,LOYALTY,90,2027-02-01,\n");
        List<String> paths = ordersOf(anImport);
        decide(paths.get(0));
        decide(paths.get(1));
        decide(paths.get(2), LARGE);
        billUntil("2027-01-31");
        String reverse = anImport.header("Location") + "/reverse?from=unbilled&expected=2";
        JsonNode expected = Json.parse("""
                {"withdrawn": 1, "reversals": 2, "kept": 1, "keptOrders": [{"orderId": "%s", "clientId": "%s", "until": "2027-01-31"}]}
                """.formatted(api().get(paths.get(0)).at("/id"), client));

        assertThat(api().post(reverse + "&preview=true", WHY).expect(200).json())
                .isEqualTo(expected);
        assertThat(api().get(paths.get(2)).at("/awaitingApproval")).isEqualTo("true");

        Supplier<Response> undoing = () -> api().request("POST", reverse)
                .header("Idempotency-Key", client)
                .json(WHY)
                .send()
                .expect(200);
        Response done = undoing.get();
        String newImport = done.at("/importId");
        assertThat(done.json().properties()).containsAll(expected.properties());
        assertThat(undoing.get().at("/importId")).isEqualTo(newImport);
        Problems.expect(api().post(reverse, WHY), 409, "ORDER_STATE_CONFLICT");

        List<JsonNode> reversals = api().all(ORDERS + "?importId=" + newImport);
        reversals.forEach(reversal -> decide(reversal.at("/links/self/href").asText()));
        assertThat(reversals).map(reversal -> reversal.get("reason").asText()).containsOnly("The wrong list");
        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-01-31");
        assertThat(api().get(paths.get(0)).json().hasNonNull("reversedBy")).isTrue();
        assertThat(api().get(paths.get(2)).at("/withdrawn")).isEqualTo("true");
        assertThat(undoing.get().at("/importId")).isEqualTo(newImport);
        assertThat(api().post(reverse, WHY).expect(200).at("/reversals")).isEqualTo("0");
    }

    @Test
    void nothingChangesWhileAnOrderIsPendingOrIfMoreWereGrantedThanTheCallerSaw() {
        Response anImport = upload(
                HEADER + client + ",TV,LOYALTY,90,2027-01-01,\n" + client + ",INTERNET,LOYALTY,10,2027-01-01,\n");
        List<String> paths = ordersOf(anImport);
        String reverse = anImport.header("Location") + "/reverse";

        decide(paths.get(0), LARGE);
        Problems.expect(api().post(reverse, WHY), 409, "ORDER_STATE_CONFLICT");
        decide(paths.get(1));
        Problems.expect(api().post(reverse + "?expected=0", WHY), 412, "PRECONDITION_FAILED");

        assertThat(api().get(paths.get(0)).at("/awaitingApproval")).isEqualTo("true");
        assertThat(api().all(ORDERS + "?clientId=" + client)).hasSize(2);
    }
}
