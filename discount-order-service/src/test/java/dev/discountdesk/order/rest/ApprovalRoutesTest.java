package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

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
class ApprovalRoutesTest extends DecidingTest {
    private static final JsonNode WHY = Json.object().put("reason", "Too generous");

    @Test
    void aDeclineTakesBackTheApprovalOfAnOrderThatWasThenRefused() {
        String path = decided(order(client, percent("TV", "LOYALTY", "90", "2027-01-01", null)), LARGE);
        post(manager(), path + "/approve").expect(202);
        Problems.expect(manager().post(path + "/decline", WHY), 409, "ORDER_STATE_CONFLICT");
        assertThat(api().get(decide(path, OVERLAP)).at("/links/decline/href")).isEqualTo(path + "/decline");

        assertThat(manager().post(path + "/decline", WHY).expect(200).at("/declinedBy"))
                .isEqualTo("manager");

        assertThat(post(api(), path + "/submit").expect(202).json().hasNonNull("approvedBy"))
                .isFalse();
    }

    @Test
    void approvingAnImportSkipsAnOrderThatWasEverDeclined() {
        Response anImport = twoThatAwaitApproval();
        String declined = ordersOf(anImport).get(0);
        manager().post(declined + "/decline", WHY).expect(200);
        submitAndDecide(declined, LARGE);

        Response approval = post(manager(), anImport.header("Location") + "/approve");

        assertThat(approval.expect(202).json()).isEqualTo(Json.parse("{\"approved\": 1, \"skipped\": 1}"));
        assertThat(api().get(declined).at("/awaitingApproval")).isEqualTo("true");
    }

    @Test
    void anImportIsApprovedOnlyIfAsManyAwaitItAsExpected() {
        String approve = twoThatAwaitApproval().header("Location") + "/approve?expected=";

        Problems.expect(post(manager(), approve + "1"), 412, "PRECONDITION_FAILED");
        Problems.expect(post(manager(), approve + "3"), 412, "PRECONDITION_FAILED");
        assertThat(Problems.faults(post(manager(), approve + "-1"))).containsExactly("INVALID_FORMAT expected");
        assertThat(post(manager(), approve + "2").expect(202).at("/approved")).isEqualTo("2");
    }

    @Test
    void theVerdictsAfterAnImportsApprovalAreSummedUpForOneMail() {
        Response anImport = twoThatAwaitApproval();
        List<String> paths = ordersOf(anImport);
        post(manager(), anImport.header("Location") + "/approve").expect(202);
        String id = api().get(paths.get(0)).at("/id");
        String confirmations = ORDERS + "/confirmations?submissions=" + id;
        assertThat(api().get(confirmations + ":1").json().at("/items/0").has("approvalId"))
                .isFalse();
        String approvalId = api().get(confirmations + ":2").at("/items/0/approvalId");
        String firstVerdicts = anImport.header("Location") + "/summary?confirmTo=Ann@partner.example";
        String summary = firstVerdicts + "&approvalId=" + approvalId;

        decide(paths.get(0));
        assertThat(counts(summary)).containsExactly("1", "1", "0");
        decide(paths.get(1), OVERLAP);

        assertThat(counts(summary)).containsExactly("0", "1", "1");
        assertThat(api().get(summary).at("/approvalId")).isEqualTo(approvalId);
        assertThat(api().get(summary).at("/listed/1/orderId")).isEqualTo(id);
        assertThat(counts(firstVerdicts)).containsExactly("0", "0", "2");

        database.transaction(() -> Sql.update(
                        "update import_approval set open_until = now() + interval '1 h' where id = $1",
                        UUID.fromString(approvalId)))
                .await()
                .atMost(Duration.ofSeconds(20));
        assertThat(counts(summary)).as("while the approval may submit more").startsWith("1");
    }

    private List<String> counts(String summary) {
        return Stream.of("/pending", "/validated", "/invalid")
                .map(api().get(summary).expect(200)::at)
                .toList();
    }

    private Response twoThatAwaitApproval() {
        Response anImport = upload("client,service,type,percent,from,confirm to\n"
                + (client + ",TV,LOYALTY,90,2027-01-01,ann@partner.example\n").repeat(2));
        ordersOf(anImport).forEach(path -> decide(path, LARGE));
        return anImport;
    }

    private Api manager() {
        return as("manager", "approver");
    }
}
