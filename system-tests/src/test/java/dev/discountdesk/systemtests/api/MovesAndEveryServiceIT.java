package dev.discountdesk.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Account;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Response;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A MOVE, and a discount on {@code "*"}, take every way that other items take. */
@Tag("full")
class MovesAndEveryServiceIT {
    private static final String HEADER = "client,service,type,action,percent,from,to,applies to,to service,resume on\n";

    private final Api api = Stack.shared().api();
    private final Importer importer = new Importer(api);
    private final Account account = new Account(api);

    @Test
    void aMoveIsPreviewedImportedAndReversed() {
        account.grant(Orders.percent("INTERNET", "WELCOME", "50", "2027-01-01", "2027-06-30"));
        String first = api.discountsOf(account.id).get(0).get("id").asText();

        JsonNode move = previewAndImport(",INTERNET,WELCOME,MOVE,,2027-06-01,,,TV,2027-09-01");

        assertThat(discounts())
                .containsExactlyInAnyOrder("INTERNET 50 2027-01-01 2027-05-31", "TV 50 2027-09-01 2027-09-30");
        assertThat(Importer.lines(api.discountsOf(account.id), "continues")).containsExactlyInAnyOrder("", first);
        String reversal = post(importer.ordersOf(move)
                                .get(0)
                                .at("/links/self/href")
                                .asText() + "/reverse")
                .expect(201)
                .header("Location");
        assertThat(post(reversal + "/submit").at("/state")).isEqualTo("VALIDATED");
        assertThat(discounts())
                .containsExactlyInAnyOrder("INTERNET 50 2027-01-01 2027-05-31", "INTERNET 50 2027-06-01 2027-06-30");
    }

    @Test
    void aDiscountOnEveryServiceIsPreviewedImportedAndReversed() {
        JsonNode grant = previewAndImport(",*,STAFF,ADD,10,2027-01-01,2027-12-31,USAGE,,");

        assertThat(api.all(Api.DISCOUNTS + "?service=TV&clientId=" + account.id))
                .map(discount -> discount.get("service").asText() + " " + discount.get("appliesTo"))
                .containsExactly("* [\"USAGE\"]");
        assertThat(api.decide(Orders.order(account.id, Orders.percent("TV", "STAFF", "5", "2027-12-31", null)))
                        .at("/violations/0/code")
                        .asText())
                .isEqualTo("OVERLAPS_DISCOUNT");
        importer.decide(api.get(Importer.path(grant) + "/reversal").expect(200).text());
        assertThat(discounts()).isEmpty();
    }

    @Test
    void anImportedMoveAwayFromEveryServiceIsTakenBackByAMove() {
        account.grant(Orders.percent("*", "STAFF", "10", "2027-01-01", "2027-12-31"));
        JsonNode move = previewAndImport(",*,STAFF,MOVE,,2027-07-01,,,TV,");

        String undoing = api.post(
                        Importer.path(move) + "/reverse?from=unbilled",
                        Json.object().put("reason", "A mistake"))
                .expect(200)
                .at("/importId");

        JsonNode decided = importer.awaitDecided(Json.object().put("id", undoing));
        assertThat(importer.ordersOf(decided).get(0).at("/items/0/action").asText())
                .isEqualTo("MOVE");
        assertThat(discounts()).containsExactlyInAnyOrder("* 10 2027-01-01 2027-06-30", "* 10 2027-07-01 2027-12-31");
    }

    @RepeatedTest(5)
    void ofEveryServiceAndNamedOnesAtOnceEitherOneSideWinsOrTheOther() {
        List<CompletableFuture<Response>> sent = Stream.of("TV", "*", "INTERNET", "*")
                .map(service -> api.request("POST", Api.ORDERS)
                        .json(Orders.order(account.id, Orders.percent(service, "STAFF", "10", "2027-01-01", null)))
                        .sendAsync())
                .toList();
        sent.forEach(answer -> api.awaitVerdict(answer.join().expect(202).at("/id")));

        assertThat(Importer.lines(api.discountsOf(account.id), "service").stream()
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .isIn("*", "INTERNET TV");
    }

    private JsonNode previewAndImport(String row) {
        String file = HEADER + account.id + row + "\n";
        List<String> before = discounts();

        JsonNode preview = importer.send(Importer.ORDERS + "?preview=true", file)
                .expect(200)
                .json();
        assertThat(discounts()).isEqualTo(before);
        JsonNode decided = importer.decide(file);

        assertThat(Stream.of(preview, decided)).map(Importer::counts).containsOnly("1 orders, 1 validated");
        return decided;
    }

    private List<String> discounts() {
        return Importer.lines(api.discountsOf(account.id), "service", "percent", "from", "to");
    }

    private Response post(String path) {
        return api.request("POST", path).preferWait(30).send();
    }
}
