package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.order.messaging.VerdictPoll;
import dev.discountdesk.order.persistence.RelatedOrders;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ReversalRoutesTest extends DecidingTest {
    private static final String HEADER = "client,service,type,action,percent,from,to\n";

    @Test
    void theDaysOfAReversedOrderNeverComeBack() {
        String grant = grantTheYear();
        String ending = decided(order(client, end("TV", "LOYALTY", "2027-07-01")));
        Response early = post(api(), ending + "/reverse").expect(201);

        String reversal = reverse(grant, "");

        assertThat(reversal).endsWith(api().get(grant).json().get("reversedBy").asText());
        Problems.expect(post(api(), ending + "/reverse"), 409, "ORDER_NOT_REVERSIBLE");
        Problems.expect(post(api(), early.header("Location") + "/submit"), 409, "ORDER_NOT_REVERSIBLE");
        assertThat(api().get(locationOf(early)).at("/submission")).isEqualTo("0");
        JsonNode byHand = order(client, early.json().at("/items/0")).put("reference", early.at("/reference"));
        Problems.expect(api().post(ORDERS, byHand), 409, "ORDER_NOT_REVERSIBLE");
        Problems.expect(
                upload("client,service,type,percent,from,to,reference\n" + client
                        + ",TV,LOYALTY,10,2027-07-01,2027-12-31," + early.at("/reference")),
                409,
                "ORDER_NOT_REVERSIBLE");
        assertThat(standing()).isEmpty();
    }

    @Test
    void aReversalThatAwaitedApprovalIsCheckedAgainWhenItIsApproved() {
        String grant = grantTheYear();
        String ending = decided(order(client, end("TV", "LOYALTY", "2027-07-01")));
        String awaiting = submitAndDecide(locationOf(post(api(), ending + "/reverse")), LARGE);

        reverse(grant, "");

        Problems.expect(post(as("manager", "approver"), awaiting + "/approve"), 409, "ORDER_NOT_REVERSIBLE");
    }

    @Test
    void reversingManyTimesAtOnceGivesOneDraftToThoseWhoReuseIt() {
        String reverse = grantTheYear() + "/reverse?reuse=true";

        List<Response> answers = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> post(api(), reverse), task -> new Thread(task).start()))
                .limit(4)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        String draft = answers.get(0).header("Location");
        assertThat(answers).map(Response::status).containsExactlyInAnyOrder(201, 200, 200, 200);
        assertThat(answers).map(answer -> answer.header("Location")).containsOnly(draft);
        post(api(), reverse + "&from=2027-07-01").expect(201);
        submitAndDecide(draft, LARGE);
        assertThat(post(api(), reverse).expect(200).header("Location")).isEqualTo(draft);
        api().post(draft + "/withdraw", Json.object().put("reason", "Not now")).expect(200);
        post(api(), reverse).expect(201);
    }

    @Test
    void onlyTheVersionThatWasShownIsReversed() {
        String grant = grantTheYear();
        Function<String, Response> reversing = revision -> api().request("POST", grant + "/reverse")
                .header("If-Match", '"' + revision + '"')
                .send();

        Problems.expect(reversing.apply("1"), 412, "PRECONDITION_FAILED");

        assertThat(api().all(ORDERS + "?clientId=" + client)).hasSize(1);
        reversing.apply(api().get(grant).at("/revision")).expect(201);
    }

    @Test
    void aReferenceAloneMarksNoOrderAsReversed() {
        String grant = grantTheYear();

        decided(order(client, percent("INTERNET", "LOYALTY", "5", "2027-01-01", null))
                .put("reference", "Reversal of " + api().get(grant).at("/id")));

        assertThat(api().get(grant).json().hasNonNull("reversedBy")).isFalse();
    }

    @Test
    void anOrderWhoseReversalIsReversedStandsAgain() {
        String grant = grantTheYear();

        reverse(reverse(grant, ""), "");

        assertThat(api().get(grant).json().hasNonNull("reversedBy")).isFalse();
        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-12-31");
    }

    @Test
    void onlyTheDaysFromTheGivenOneOrAfterTheLastBilledOneAreUndone() {
        String grant = grantTheYear();
        billUntil("2027-01-31");

        reverse(grant, "?from=2027-10-01");
        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-09-30");

        reverse(grant, "?from=unbilled");
        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-01-31");
        Problems.expect(post(api(), grant + "/reverse?from=unbilled"), 409, "ORDER_STATE_CONFLICT");
        assertThat(Problems.faults(post(api(), grant + "/reverse?from=soon"))).containsExactly("INVALID_DATE from");
    }

    @Test
    void aReversalRemembersTheDayThatItWasAskedToUndoFrom() {
        String grant = decided(order(
                client,
                percent("TV", "LOYALTY", "10", "2027-01-01", "2027-12-31"),
                percent("INTERNET", "LOYALTY", "10", "2027-10-01", "2027-12-31")));
        String ending = decided(order(client, end("TV", "LOYALTY", "2027-07-01")));

        reverse(grant, "?from=2027-08-01");
        reverse(ending, "");

        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-06-30", "TV 2027-07-01 to 2027-07-31");
    }

    @Test
    void aDiscountThatTheValidatorNoLongerFindsIsLeftOut() {
        String grant = grantTheYear();
        peers.on("POST /internal/previews", call -> StubService.Answer.ok("""
                {"violations": [[{"code": "DISCOUNT_NOT_FOUND", "severity": "ERROR", "pointer": "#/items/0", "detail": "Gone."}]]}"""));

        Problems.expect(post(api(), grant + "/reverse"), 409, "ORDER_NOT_REVERSIBLE");
    }

    @Test
    void anImportsUnbilledDaysAreUndoneByAFileAndThenNothingIsLeft() {
        Response anImport = upload(HEADER + client + ",TV,LOYALTY,ADD,10,2027-01-01,2027-12-31\n" + client
                + ",TV,LOYALTY,END,,2027-07-01,\n" + client + ",INTERNET,LOYALTY,ADD,10,2027-01-01,2027-01-31\n");
        List<String> imported = ordersOf(anImport);
        imported.forEach(this::decide);
        billUntil("2027-01-31");
        String reversal = anImport.header("Location") + "/reversal?from=unbilled";

        ordersOf(upload(api().get(reversal).expect(200).text())).forEach(this::decide);

        assertThat(standing()).containsExactly("INTERNET 2027-01-01 to 2027-01-31", "TV 2027-01-01 to 2027-01-31");
        assertThat(api().get(imported.get(0)).json().hasNonNull("reversedBy")).isTrue();
        assertThat(Problems.expect(api().get(reversal), 409, "ORDER_NOT_REVERSIBLE")
                        .get("detail")
                        .asText())
                .startsWith("Nothing is left to undo");
    }

    @Test
    void anImportedMoveIsReversedByAMove() {
        String grant = grantTheYear();
        Response anImport = upload("client,service,type,action,from,to service,resume on\n" + client
                + ",TV,LOYALTY,MOVE,2027-07-01,INTERNET,2027-09-01\n");
        String move = decide(ordersOf(anImport).get(0));
        assertThat(standing()).contains("INTERNET 2027-09-01 to 2028-03-02");

        String back = decide(ordersOf(upload(api().get(anImport.header("Location") + "/reversal")
                        .expect(200)
                        .text()))
                .get(0));

        assertThat(api().get(back).at("/items/0/action")).isEqualTo("MOVE");
        assertThat(api().get(move).json().hasNonNull("reversedBy")).isTrue();
        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-06-30", "TV 2027-07-01 to 2027-12-31");
        reverse(grant, "");
        assertThat(standing()).isEmpty();
    }

    @Test
    void aCreditOnEveryServiceComesBackWithAllItsTerms() {
        JsonNode credit = amount("*", "GOODWILL", "50.00", "EUR", "2027-03-01", null)
                .put("per", "UNTIL_USED")
                .set("appliesTo", Json.parse("[\"USAGE\"]"));
        JsonNode granted = api().get(decided(order(client, credit))).json().get("items");
        String ending = decided(order(client, end("*", "GOODWILL", "2027-03-01")));

        JsonNode putBack = api().get(reverse(ending, "")).json().get("items");

        assertThat(putBack).isEqualTo(granted);
        assertThat(putBack.toString()).contains("\"*\"", "UNTIL_USED", "USAGE");
    }

    @Test
    void aClientWithTooManyRelatedItemsCostsNoOtherClientItsMark() {
        String sound = grantTheYear();
        String huge = decided(order(Api.uniqueId(), percent("INTERNET", "LOYALTY", "10", "2027-01-01", null)));
        List<String> reversals = Stream.of(sound, huge)
                .map(path -> locationOf(post(api(), path + "/reverse")))
                .toList();
        UUID hugeId = UUID.fromString(api().get(huge).at("/id"));
        database.transaction(() -> Sql.update(
                        "update discount_order set item_count = $1 where id = $2", RelatedOrders.MAX_ITEMS + 1, hugeId))
                .await()
                .atMost(Duration.ofSeconds(20));
        Problems.expect(post(api(), huge + "/reverse"), 409, "ORDER_NOT_REVERSIBLE");
        reversals.forEach(path -> post(api(), path + "/submit").expect(202));

        new VerdictPoll()
                .with(verdictOn(reversals.get(0)))
                .with(verdictOn(reversals.get(1)))
                .deliverTo(consumer);

        assertThat(reversals).map(path -> api().get(path).at("/state")).containsOnly("VALIDATED");
        assertThat(api().get(sound).json().hasNonNull("reversedBy")).isTrue();
        assertThat(api().get(huge).json().hasNonNull("reversedBy")).isFalse();
    }

    private String grantTheYear() {
        return decided(order(client, percent("TV", "LOYALTY", "10", "2027-01-01", "2027-12-31")));
    }

    private String reverse(String path, String query) {
        return submitAndDecide(locationOf(post(api(), path + "/reverse" + query)));
    }

    private static String locationOf(Response created) {
        return ORDERS + "/" + created.expect(201).at("/id");
    }
}
