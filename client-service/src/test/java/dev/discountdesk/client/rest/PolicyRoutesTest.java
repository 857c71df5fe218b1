package dev.discountdesk.client.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class PolicyRoutesTest extends RouteTest {
    private static final String POLICY = "/api/v1/discount-policy";
    private static final String WHOLE = """
            {"unknownTypes": "REFUSE", "maxCombinedPercent": "60", "maxBackdateDays": 45, "types": [
              {"code": "LOYALTY", "name": "Loyalty discount", "retired": false, "offer": {"percent": "10", "months": 6},
               "approvalAbove": {"percent": "20", "amounts": [{"amount": "25.00", "currency": "EUR"}], "months": 12},
               "max": {"percent": "40", "amounts": [{"amount": "50.00", "currency": "EUR"}], "months": 24}},
              {"code": "GOODWILL", "offer": {"amount": "5.00", "currency": "EUR", "per": "ONCE"},
               "max": {"amounts": [{"amount": "30.00", "currency": "EUR", "per": "ONCE"}]}}]}""";

    @BeforeEach
    @AfterEach
    void allowEverything() {
        api().put(POLICY, "{}").expect(200);
    }

    @Test
    void aPolicyIsShownAsItWasStoredAndEachChangeIsOnRecord() {
        Response before = api().get(POLICY).expect(200);
        int versions = api().all(POLICY + "/history").size();

        Response stored = replace(before, WHOLE).expect(200);

        assertThat(before.json()).isEqualTo(Json.object());
        assertThat(api().get(POLICY).json()).isEqualTo(stored.json()).isEqualTo(Json.parse(WHOLE));
        Problems.expect(replace(before, "{}"), 412, "PRECONDITION_FAILED");
        assertThat(replace(stored, stored.text()).expect(200).header("ETag")).isEqualTo(stored.header("ETag"));
        assertThat(api().all(POLICY + "/history")).hasSize(versions + 1).last().satisfies(version -> {
            assertThat(version.get("policy")).isEqualTo(stored.json());
            assertThat(version.get("by").asText()).isEqualTo("staff");
        });
    }

    @Test
    void everyFaultOfAPolicyIsNamedAndNothingIsStored() {
        Response answer = api().put(POLICY, """
                {"unknownTypes": "MAYBE", "maxCombinedPercent": 101, "maxBackdateDays": -1, "types": [
                  {"code": "A", "offer": {"amount": 5, "currency": "EUR", "per": "ONCE", "months": 1}, "max": 40},
                  {"code": "a", "approvalAbove": {"month": 1, "months": 0, "amounts": [
                    {"amount": 1, "currency": "EUR"}, {"amount": 2, "currency": "EUR", "per": "CYCLE"}, {"currency": "EUR"}]}},
                  {"name": "No code"}]}""");

        assertThat(Problems.faults(answer))
                .containsExactlyInAnyOrder(
                        "INVALID_VALUE #/unknownTypes",
                        "OUT_OF_RANGE #/maxCombinedPercent",
                        "OUT_OF_RANGE #/maxBackdateDays",
                        "NOT_ALLOWED #/types/0/offer/months",
                        "WRONG_TYPE #/types/0/max",
                        "DUPLICATE #/types/1/code",
                        "UNKNOWN_FIELD #/types/1/approvalAbove/month",
                        "OUT_OF_RANGE #/types/1/approvalAbove/months",
                        "DUPLICATE #/types/1/approvalAbove/amounts/1",
                        "REQUIRED #/types/1/approvalAbove/amounts/2/amount",
                        "REQUIRED #/types/2/code");
        assertThat(api().get(POLICY).json()).isEqualTo(Json.object());
    }

    private Response replace(Response read, String policy) {
        return api().request("PUT", POLICY)
                .header("If-Match", read.header("ETag"))
                .json(policy)
                .send();
    }
}
