package dev.discountdesk.billing.charges.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.billing.Packed;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class RecordingRoutesTest extends BillerTest {

    @Test
    void aRepeatGetsTheStoredLineWhateverItsReference() {
        JsonNode cycle = lock("06-01", "06-30");
        percent("LOYALTY", "10");
        JsonNode first = send("", june("fee", "20.00").put("reference", "INV-1"))
                .expect(200)
                .json();

        JsonNode again = send(
                        "",
                        june("fee", "20").put("kind", "recurring").put("reference", "INV-2"),
                        june("new", "1"),
                        june("new", "1"))
                .expect(200)
                .json();

        assertThat(again.at("/lines/0")).isEqualTo(first.at("/lines/0"));
        assertThat(rows(List.of(first, again), "recorded", "repeated")).containsExactly("1 0", "1 2");
        assertThat(rows(Json.list(first.get("lines")), "cycleId", "kind", "reference", "recordedBy", "void"))
                .containsExactly(cycle.get("id").asText() + " RECURRING INV-1 billing-run -");
        assertThat(rows(Json.list(first.get("totals")), "currency", "type", "discount"))
                .containsExactly("EUR LOYALTY 2.00");
    }

    @Test
    void oneRefusedChargeStopsTheCallUnlessItIsSkipped() {
        lock("06-01", "06-30");
        record(june("fee", "20.00"));
        JsonNode[] charges = {
            june("good", "1"),
            june("fee", "21.00"),
            june("a", "1").put("clientId", "NOBODY"),
            june("b", "1").put("service", "PHONE"),
            june("c", "1").put("currency", "USD"),
            charge("d", "1", "06-30", "07-01"),
            undated("e", "-1").put("refunds", "none"),
            undated("f", "-20.01").put("refunds", "fee"),
            undated("g", "-1").put("refunds", "fee").put("from", YEAR + "06-05")
        };
        List<String> expected = List.of(
                "CHARGE_ID_REUSED #/charges/1",
                "CLIENT_NOT_FOUND #/charges/2",
                "SERVICE_NOT_FOUND #/charges/3",
                "CURRENCY_MISMATCH #/charges/4",
                "CHARGE_OUTSIDE_CYCLE #/charges/5",
                "REFUND_UNMATCHED #/charges/6",
                "REFUND_TOO_LARGE #/charges/7",
                "REFUND_UNMATCHED #/charges/8");

        assertThat(refusals(send("?preview=true", charges))).isEqualTo(expected);
        assertThat(refusals(send("", charges))).isEqualTo(expected);
        assertThat(listed("")).containsExactly("fee");
        assertThat(Problems.codesAndPlaces(
                        send("?skipRefused=true", charges).expect(200).json().get("refused")))
                .isEqualTo(expected);
        assertThat(listed("")).containsExactly("fee", "good");
    }

    @Test
    void everyMalformedChargeAndUnknownParameterIsNamed() {
        Response answer = send(
                "?previev=true",
                june("", "1"),
                undated("b", "1"),
                undated("c", "1").put("from", YEAR + "06-01"),
                june("d", "1").put("refunds", "a"),
                june("e", "1").put("service", "*").put("kind", "OFTEN"),
                undated("f", "-1").put("refunds", "a").put("to", YEAR + "06-01"));

        assertThat(Problems.faults(answer))
                .containsExactly(
                        "UNKNOWN_PARAMETER previev",
                        "EMPTY #/charges/0/id",
                        "REQUIRED #/charges/1/from",
                        "REQUIRED #/charges/1/to",
                        "REQUIRED #/charges/2/to",
                        "NOT_ALLOWED #/charges/3/refunds",
                        "INVALID_FORMAT #/charges/4/service",
                        "INVALID_VALUE #/charges/4/kind",
                        "REQUIRED #/charges/5/from");
    }

    @Test
    void aViewerMayPreviewButNotRecord() {
        lock("06-01", "06-30");
        JsonNode body = Cycles.charges(june("fee", "20.00"));

        as("reader", "viewer").post(CHARGES + "?preview=true", body).expect(200);
        as("reader", "viewer").post(CHARGES, body).expect(403);

        assertThat(as("run", "biller").post(CHARGES, body).expect(200).at("/recorded"))
                .isEqualTo("1");
    }

    @Test
    void aRefundWithoutAnIdFindsItsStoredCharge() {
        lock("06-01", "06-30");
        amount("EBILL", "3.00", "CYCLE");
        record(june("fee", "30.00"), june("calls", "9.00").put("kind", "USAGE"));

        assertThat(record(charge("left", "-10.00", "06-21", "06-30"))).containsExactly("-1.00");
        assertThat(record(charge("new plan", "20.00", "06-21", "06-30"), charge("gone", "-2.00", "06-30", "06-30")))
                .containsExactly("1.00", "-0.10");
        assertThat(rows(api.all(CHARGES + "?clientId=" + client), "refunds"))
                .containsExactly("-", "-", "fee", "-", "new plan");
    }

    @Test
    void aChargeIsRefundedThoughItsServiceHasBeenRemovedSince() {
        lock("06-01", "06-30");
        record(june("fee", "30.00"));
        peers.on(
                Packed.FACTS,
                call -> StubService.Answer.ok(clients.facts(call).json().replace("INTERNET", "FIBRE")));

        assertThat(refusals(send("", june("more", "1.00")))).containsExactly("SERVICE_NOT_FOUND #/charges/0");
        assertThat(record(undated("back", "-30.00").put("refunds", "fee"))).containsExactly("0.00");
    }

    @Test
    void aVoidKeepsItsLinesReadableAndFreesTheirIdsAndCredits() {
        JsonNode cycle = lock("06-01", "06-30");
        amount("GOODWILL", "15.00", "UNTIL_USED");
        record(june("fee", "20.00"), undated("refund", "-12.00").put("refunds", "fee"));

        Cycles.makeVoid(api, cycle).expect(200);

        assertThat(listed("")).isEmpty();
        assertThat(api.all(
                        CHARGES + "/totals?by=month&cycleId=" + cycle.get("id").asText()))
                .isEmpty();
        assertThat(refusals(send("", june("fee", "20.00")))).containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/0");
        lock("06-01", "06-30");
        assertThat(record(june("fee", "30.00"))).containsExactly("15.00");
        assertThat(record(undated("refund", "-30.00").put("refunds", "fee"))).containsExactly("-15.00");
        assertThat(rows(api.all(CHARGES + "?void=true&id=fee&clientId=" + client), "amount", "void"))
                .containsExactly("20.00 true");
    }

    @Test
    void aQuoteSharesWhatIsOnEveryServiceInTheOrderOfItsCharges() {
        clients.grant(
                client,
                item("FAMILY", "06-01")
                        .put("service", "*")
                        .put("amount", "15.00")
                        .put("currency", "EUR"));
        clients.grant(
                client,
                item("GOODWILL", "06-01")
                        .put("service", "*")
                        .put("amount", "8.00")
                        .put("currency", "EUR")
                        .put("per", "UNTIL_USED"));
        ObjectNode roaming = item("ROAMING", "06-01").put("percent", "25");
        roaming.putArray("appliesTo").add("USAGE");
        clients.grant(client, roaming);

        JsonNode answer = quote(
                        charge("a", "5.00", "06-01", "06-15").put("service", "TV"),
                        june("b", "15.00"),
                        charge("c", "9.00", "06-16", "06-30").put("service", "TV"))
                .expect(200)
                .json();

        assertThat(Json.texts(answer.get("lines"), "discount")).containsExactly("5.00", "15.00", "0.00");
        assertThat(rows(Json.list(answer.at("/lines/1/parts")), "type", "amount", "unused"))
                .containsExactly("FAMILY 10.00 -", "GOODWILL 5.00 3.00");
        assertThat(refusals(quote(june("a", "-1.00")))).containsExactly("REFUND_UNMATCHED #/charges/0");
    }

    private Response quote(JsonNode... charges) {
        return api.post(
                Api.CYCLES + "/quote",
                Cycles.charges(charges).put("from", YEAR + "06-01").put("to", YEAR + "06-30"));
    }
}
