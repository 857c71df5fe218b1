package dev.discountdesk.billing.charges.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.StubService;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class CreditRoutesTest extends BillerTest {
    private static final String CREDITS = "/api/v1/credits";

    @Test
    void whatAnEndedCycleLeftOfItsCreditHasLapsedAndWhatLastsIsStillOwed() {
        api.post(
                        Api.CYCLES,
                        Json.object()
                                .put("group", group)
                                .put("from", "2020-06-01")
                                .put("to", "2020-06-30"))
                .expect(201);
        lock("06-01", "06-30");
        credit("A-SPENT", "ONCE", "2020-06-02");
        credit("B-PARTLY-USED", "ONCE", "2020-06-03");
        credit("C-UNUSED", "ONCE", "2020-06-30");
        credit("D-NOT-BILLED", "ONCE", "2020-07-01");
        credit("E-NOT-OVER", "ONCE", YEAR + "06-01");
        credit("F-LASTING", "UNTIL_USED", "2020-06-01");
        record(undated("calls", "14.00").put("kind", "USAGE").put("from", "2020-06-10"));

        assertThat(credits("lapsed=true")).containsExactly("B-PARTLY-USED 6.00 true", "C-UNUSED 10.00 true");
        assertThat(credits("per=ONCE&lapsed=false&unused=true"))
                .containsExactly("D-NOT-BILLED 10.00 -", "E-NOT-OVER 10.00 -");
        assertThat(api.get(CREDITS + "/totals?clientId=" + client).expect(200).json())
                .isEqualTo(Json.parse("""
                {"partial": false, "items": [{"per": "ONCE", "currency": "EUR", "credits": 2, "unused": "16.00"},
                  {"per": "UNTIL_USED", "currency": "EUR", "credits": 1, "unused": "10.00"}]}"""));
        assertThat(api.request("GET", CREDITS + "/totals?clientId=" + client)
                        .header("Accept", "text/csv")
                        .send()
                        .expect(200)
                        .text()
                        .lines())
                .containsExactly(
                        "per,currency,credits,unused,partial",
                        "ONCE,EUR,2,16.00,false",
                        "UNTIL_USED,EUR,1,10.00,false");
        assertThat(Problems.faults(api.get(CREDITS + "?per=CYCLE"))).containsExactly("INVALID_VALUE per");
    }

    @Test
    void totalsSayWhenThereWereMoreCreditsThanTheyAddUp() {
        peers.on("GET /internal/credits", call -> StubService.Answer.ok("{\"items\": [], \"next\": \"more\"}"));

        assertThat(api.get(CREDITS + "/totals").expect(200).at("/partial")).isEqualTo("true");
    }

    private void credit(String type, String per, String day) {
        clients.grant(
                client,
                item(type, "06-01")
                        .put("from", day)
                        .put("amount", "10.00")
                        .put("currency", "EUR")
                        .put("per", per));
    }

    private List<String> credits(String filters) {
        return rows(api.all(CREDITS + "?clientId=" + client + "&" + filters), "type", "unused", "lapsed");
    }
}
