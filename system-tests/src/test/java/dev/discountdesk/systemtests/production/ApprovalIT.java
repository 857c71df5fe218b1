package dev.discountdesk.systemtests.production;

import static dev.discountdesk.systemtests.support.ApprovalPolicy.TYPE;
import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.ApprovalPolicy;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A large discount takes a second person, and there is no way round that. */
@Tag("full")
class ApprovalIT {
    private final Production production = Production.shared();
    private final Api clients = production.staff(Stack.CLIENT_SERVICE);
    private final ApprovalPolicy policy = new ApprovalPolicy(clients);
    private final Api clerk = person("clerk");
    private final Api manager = person("manager");
    private final String client = clients.newClient();
    private final int year = production.claimYear();
    private final ObjectNode large = discount("TV", "30");

    @AfterEach
    void emptyThePolicy() {
        policy.close();
    }

    @Test
    void anApprovedOrderIsGrantedAndHistoryAndEventsSayByWhom() {
        String path = awaiting(large);
        assertThat(clerk.all(ORDERS + "?awaitingApproval=true&clientId=" + client))
                .singleElement()
                .satisfies(order ->
                        assertThat(order.at("/links/approve/href").asText()).isEqualTo(path + "/approve"));
        assertThat(clerk.all(ORDERS + "?awaitingApproval=false&clientId=" + client))
                .isEmpty();
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(clerk.get("/q/metrics").text())
                        .containsPattern("(?m)^discountdesk_orders_awaiting_approval [1-9]"));

        Response approved = post(manager, path + "/approve").expect(200);

        assertThat(approved.at("/state") + " " + approved.at("/approvedBy")).isEqualTo("VALIDATED manager");
        assertThat(clerk.all(path + "/history"))
                .map(entry ->
                        entry.get("event").asText() + " " + entry.get("by").asText())
                .endsWith("APPROVED manager", "SUBMITTED manager", "VALIDATED validation-service");
        assertThat(production.topics().awaitEvents(Topics.VERDICTS, client, 2))
                .map(event -> event.data().path("approvedBy").asText())
                .contains("manager");
        assertRefused(post(manager, path + "/approve"), 409, "ORDER_STATE_CONFLICT");
    }

    @Test
    void aDeclinedOrderSaysWhyAndAwaitsAgainOnceItIsSubmitted() {
        String path = awaiting(large);
        JsonNode why = Json.object().put("reason", "Too generous");
        assertRefused(manager.post(path + "/decline", Json.object()), 400, "MALFORMED_REQUEST");
        assertRefused(clerk.post(path + "/decline", why), 403, "SELF_APPROVAL");

        Response declined = manager.post(path + "/decline", why).expect(200);

        assertThat(declined.at("/state") + " " + declined.at("/awaitingApproval"))
                .isEqualTo("INVALID false");
        JsonNode entry = clerk.all(path + "/history").get(3);
        assertThat(Stream.of("event", "by", "reason")
                        .map(field -> entry.get(field).asText()))
                .containsExactly("DECLINED", "manager", "Too generous");
        assertRefused(post(manager, path + "/approve"), 409, "ORDER_STATE_CONFLICT");
        assertThat(post(clerk, path + "/submit").at("/awaitingApproval")).isEqualTo("true");
    }

    @Test
    void noAuthorMayApproveUnderAnyName() {
        String path = clerk.post(ORDERS + "?submit=false", large).expect(201).header("Location");
        person("editor").put(path, large).expect(200);
        post(person("submitter"), path + "/submit").expect(200);
        JwtClaims renamed = production.issuer.claims("clerk", "approver");
        renamed.setClaim("preferred_username", "manager");

        for (Api author :
                List.of(clerk, person("editor"), person("submitter"), clerk.as(production.issuer.sign(renamed)))) {
            assertRefused(post(author, path + "/approve"), 403, "SELF_APPROVAL");
        }
        assertRefused(clerk.post(ORDERS, large.deepCopy().put("approvedBy", "manager")), 400, "MALFORMED_REQUEST");
        assertThat(clients.discountsOf(client)).isEmpty();
    }

    @Test
    void anApprovalCoversOnlyWhatWasSeenAndOverrulesNoOtherRule() {
        String path = awaiting(large);
        String seen = manager.get(path).header("ETag");
        clerk.put(path, discount("TV", "90")).expect(200);
        post(clerk, path + "/submit").expect(200);
        assertRefused(
                manager.request("POST", path + "/approve")
                        .header("If-Match", seen)
                        .send(),
                412,
                "PRECONDITION_FAILED");

        clerk.decide(discount("TV", "10"));
        assertThat(post(manager, path + "/approve").at("/violations/0/code")).isEqualTo("OVERLAPS_DISCOUNT");

        assertThat(clerk.put(path, discount("INTERNET", "95")).json().hasNonNull("approvedBy"))
                .isFalse();
        assertThat(post(clerk, path + "/submit").at("/awaitingApproval")).isEqualTo("true");
        assertThat(post(manager, path + "/approve").at("/state")).isEqualTo("VALIDATED");
    }

    @Test
    void neitherAnAmountNorAReversalThatAddsDaysBackGetsRoundIt() {
        awaiting(order(client, amount("INTERNET", TYPE, "500", "EUR", year + "-01-01", year + "-06-30")));
        post(manager, awaiting(large) + "/approve").expect(200);
        String ending = clerk.decide(order(client, end("TV", TYPE, year + "-03-01")))
                .at("/links/self/href")
                .asText();

        String reversal = post(manager, ending + "/reverse").expect(201).header("Location");

        assertThat(post(clerk, reversal + "/submit").at("/awaitingApproval")).isEqualTo("true");
        assertRefused(post(manager, reversal + "/approve"), 403, "SELF_APPROVAL");
    }

    @Test
    void anImportIsApprovedExceptForWhatWasEditedOrIsTheApproversOwn() {
        String file = IntStream.rangeClosed(1, 4)
                .mapToObj(month -> "%s,TV,%s,30,%d-0%d-01,%3$d-0%4$d-28\n".formatted(client, TYPE, year, month))
                .collect(Collectors.joining("", "client,service,type,percent,from,to\n", ""));
        Response stored = clerk.request("POST", ORDERS + "/import")
                .preferWait(30)
                .bytes("text/csv", file.getBytes(UTF_8))
                .send()
                .expect(202);
        String anImport = stored.header("Location");
        List<String> paths = clerk.all(ORDERS + "?importId=" + stored.at("/id")).stream()
                .map(order -> order.at("/links/self/href").asText())
                .toList();
        clerk.put(paths.get(0), discount("INTERNET", "90")).expect(200);
        post(clerk, paths.get(0) + "/submit").expect(200);
        post(manager, paths.get(1) + "/submit").expect(200);

        assertThat(post(clerk, anImport + "/approve").expect(202).json())
                .isEqualTo(Json.parse("{\"approved\": 0, \"skipped\": 4}"));
        assertThat(post(manager, anImport + "/approve").expect(202).json())
                .isEqualTo(Json.parse("{\"approved\": 2, \"skipped\": 2}"));

        JsonNode listed =
                clerk.get(ORDERS + "/imports?limit=1").expect(200).json().at("/items/0");
        assertThat(Stream.of("id", "createdBy", "pending", "validated", "awaitingApproval")
                        .map(field -> listed.get(field).asText()))
                .containsExactly(stored.at("/id"), "clerk", "0", "2", "2");
        assertThat(clerk.get(anImport + "/result").text().lines()).hasSize(5);
        assertThat(clients.discountsOf(client)).hasSize(2);
    }

    private Api person(String name) {
        return production.api(Stack.ORDER_SERVICE).as(production.token(name, "order-clerk", "approver"));
    }

    private ObjectNode discount(String service, String percent) {
        return order(client, percent(service, TYPE, percent, year + "-01-01", year + "-06-30"));
    }

    private String awaiting(JsonNode order) {
        JsonNode decided = clerk.decide(order);
        assertThat(decided.get("awaitingApproval").asBoolean())
                .as("%s", decided)
                .isTrue();
        return decided.at("/links/self/href").asText();
    }

    private static Response post(Api person, String path) {
        return person.request("POST", path).preferWait(30).send();
    }

    private static void assertRefused(Response answer, int status, String code) {
        assertThat(answer.expect(status).at("/code")).isEqualTo(code);
    }
}
