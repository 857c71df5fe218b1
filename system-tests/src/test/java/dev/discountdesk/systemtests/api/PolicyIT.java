package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The discount policy, on two replicas of every service. */
@Tag("full")
class PolicyIT {
    private static final String POLICY = "/api/v1/discount-policy";
    private static final String WHOLE = """
            {"unknownTypes": "REFUSE", "maxCombinedPercent": "60", "maxBackdateDays": 45, "types": [
              {"code": "LOYALTY", "name": "Loyalty discount", "retired": false, "offer": {"percent": "10", "months": 6},
               "approvalAbove": {"percent": "20", "amounts": [{"amount": "25.00", "currency": "EUR"}], "months": 12},
               "max": {"percent": "40", "amounts": [{"amount": "50.00", "currency": "EUR"}], "months": 24}},
              {"code": "GOODWILL", "offer": {"amount": "5.00", "currency": "EUR", "per": "ONCE"},
               "max": {"amounts": [{"amount": "30.00", "currency": "EUR", "per": "ONCE"}]}}]}""";

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final String client = api.newClient();

    @AfterEach
    void allowEverythingAgain() {
        api.put(POLICY, "{}").expect(200);
    }

    @Test
    void ordersPreviewsAndImportsAreJudgedAlikeAgainstWhatIsStored() {
        int year = stack.claimYears(3);
        api.decide(order(
                client,
                percent("TV", "LOYALTY", "10", year + "-01-01", null).put("months", 12),
                percent("INTERNET", "OLD", "55", year + "-01-01", null),
                amount("TV", "GOODWILL", "25", "EUR", year + "-03-01", null).put("per", "ONCE")));
        api.put(POLICY, WHOLE).expect(200);
        String file = """
                client,reference,service,type,percent,amount,currency,per,from,months
                @,1,TV,LOYALTY,10,,,,NEXT-01-01,1
                @,1,INTERNET,LOYALTY,15,,,,THIS-06-01,1
                @,1,TV,GOODWILL,,6,EUR,ONCE,THIS-03-31,
                @,1,TV,LOYALITY,5,,,,1917-01-01,1
                """.replace("@", client).replace("NEXT", "" + (year + 1)).replace("THIS", "" + year);
        JsonNode order = order(
                client,
                percent("TV", "LOYALTY", "10", (year + 1) + "-01-01", null).put("months", 1),
                percent("INTERNET", "LOYALTY", "15", year + "-06-01", null).put("months", 1),
                amount("TV", "GOODWILL", "6", "EUR", year + "-03-31", null).put("per", "ONCE"),
                percent("TV", "LOYALITY", "5", "1917-01-01", null).put("months", 1));

        JsonNode violations = api.decide(order).get("violations");
        JsonNode ofFile = api.request("POST", ORDERS + "/import?preview=true")
                .bytes("text/csv", file.getBytes(UTF_8))
                .send()
                .expect(200)
                .json()
                .get("violations");

        assertThat(Problems.codesAndPlaces(violations))
                .containsExactly(
                        "APPROVAL_REQUIRED #/items/0",
                        "EXCEEDS_COMBINED_LIMIT #/items/1",
                        "EXCEEDS_LIMIT #/items/2",
                        "TYPE_NOT_FOUND #/items/3",
                        "TOO_FAR_BACK #/items/3");
        assertThat(api.post(ORDERS + "/preview", order).json().get("violations"))
                .isEqualTo(violations);
        assertThat(Problems.codesAndPlaces(ofFile)).isEqualTo(Problems.codesAndPlaces(violations));
        assertThat(ofFile.findValuesAsText("didYouMean"))
                .isEqualTo(violations.findValuesAsText("didYouMean"))
                .containsExactly("LOYALTY");
        assertThat(api.discountsOf(client)).hasSize(3);
    }

    @RepeatedTest(3)
    void ofTwelveOrdersOfTwentyPercentAtOnceThreeFitUnderFifty() {
        String from = stack.claimYear() + "-01-01";
        api.put(POLICY, "{\"maxCombinedPercent\": 50}").expect(200);

        List<CompletableFuture<Response>> sent = IntStream.range(0, 12)
                .mapToObj(rival -> api.request("POST", ORDERS)
                        .json(order(client, percent("TV", "TYPE" + rival, "20", from, null)))
                        .sendAsync())
                .toList();

        assertThat(sent)
                .map(answer -> api.awaitVerdict(answer.join().expect(202).at("/id"))
                        .get("state")
                        .asText())
                .filteredOn("VALIDATED"::equals)
                .hasSize(3);
        assertThat(api.discountsOf(client)).hasSize(3);
    }

    @Test
    void eachPolicyHoldsFromTheMomentItsPutHasAnswered() {
        String from = stack.claimYear() + "-01-01";
        for (int round = 0; round < 8; round++) {
            boolean isStrict = round % 2 == 0;
            api.put(POLICY, isStrict ? "{\"unknownTypes\": \"REFUSE\"}" : "{}").expect(200);

            assertThat(api.decide(order(api.newClient(), percent("TV", "ANY", "5", from, null)))
                            .get("state")
                            .asText())
                    .isEqualTo(isStrict ? "INVALID" : "VALIDATED");
        }
    }

    /** One snapshot holds 20,000 discounts, and these clients have 24,000. */
    @Test
    void clientsThatDoNotFitOneSnapshotTogetherAreStillJudgedByAllTheirDiscounts() throws SQLException {
        List<String> clients = Stream.generate(api::newClient).limit(30).toList();
        int year = stack.claimYears(3);
        String names = String.join(",", clients);
        sql("""
        insert into discount (id, client_id, service, type, percent, from_day, to_day, order_id)
        select gen_random_uuid(), client, 'TV', 'DAILY', case d when 799 then 40 else 10 end, first_day + d, first_day + d, gen_random_uuid()
        from (select date '%d-01-01' first_day) given, unnest(string_to_array(?, ',')) client, generate_series(0, 799) d""".formatted(year), names);
        try {
            api.put(POLICY, "{\"maxCombinedPercent\": 50}").expect(200);
            StringBuilder file = new StringBuilder("client,service,type,percent,from\n");
            for (String each : clients) {
                file.append("%s,TV,TOO MUCH,20,%d-01-01\n%s,TV,FITS,15,%d-01-01\n".formatted(each, year, each, year));
            }
            byte[] bytes = file.toString().getBytes(UTF_8);

            Response preview = api.request("POST", ORDERS + "/import?preview=true")
                    .bytes("text/csv", bytes)
                    .send()
                    .expect(200);
            Response imported = api.request("POST", ORDERS + "/import")
                    .preferWait(30)
                    .bytes("text/csv", bytes)
                    .send()
                    .expect(202);

            assertThat(preview.json().findValuesAsText("detail"))
                    .hasSize(30)
                    .allMatch(detail -> detail.endsWith("At most 16.6666 percent would pass."));
            assertThat(List.of(imported.at("/validated"), imported.at("/invalid")))
                    .containsExactly("30", "30");
        } finally {
            sql("delete from discount where type = 'DAILY' and client_id = any(string_to_array(?, ','))", names);
        }
    }

    private void sql(String statement, String parameter) throws SQLException {
        try (Connection connection = stack.database("clients");
                PreparedStatement prepared = connection.prepareStatement(statement)) {
            prepared.setString(1, parameter);
            prepared.execute();
        }
    }
}
