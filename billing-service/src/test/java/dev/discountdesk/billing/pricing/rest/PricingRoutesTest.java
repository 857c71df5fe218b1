package dev.discountdesk.billing.pricing.rest;

import static dev.discountdesk.testing.Api.CYCLES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.billing.Packed;
import dev.discountdesk.billing.rest.StubbedFence;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bad charges, and charges in files, of a client who has 20 percent off INTERNET. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class PricingRoutesTest extends RouteTest {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final ObjectNode JUNE =
            Json.object().put("from", "2027-06-01").put("to", "2027-06-30");

    private final String client = Api.uniqueId().toUpperCase(Locale.ROOT);
    private final UUID discount = UUID.randomUUID();

    @BeforeEach
    void stubClientService() {
        StubbedFence.install(peers);
        peers.on(Packed.FACTS, call -> Packed.facts(facts()));
    }

    private String facts() {
        return """
                [{"id": "%1$s", "version": 1, "currency": "EUR", "enabledServices": ["INTERNET", "TV"], "disabledServices": [],
                  "billGroups": {"memberships": [{"group": "%1$s", "period": {"from": "2027-01-01"}}]},
                  "discounts": [{"id": "%2$s", "clientId": "%1$s", "service": "INTERNET", "type": "LOYALTY",
                    "percent": "20", "from": "2027-01-01", "orderId": "%2$s"}]}]""".formatted(client, discount);
    }

    @Test
    void aReplicaWithoutThePackedRoutesIsAskedThePlainWay() {
        String cycle = pricingOf(JUNE).replace("/pricing", "");
        List.of(Packed.FACTS, "GET /internal/packed/statement")
                .forEach(route -> peers.on(route, call -> new StubService.Answer(404, "{}")));
        peers.on(
                "POST /internal/pricing-facts",
                call -> StubService.Answer.ok(
                        call.json().at("/0/clientId").asText().equals(client) ? facts() : "[]"));
        ObjectNode page = Json.object().putNull("next");
        page.putArray("items")
                .add(Json.parse(facts())
                        .at("/0/discounts/0")
                        .<ObjectNode>deepCopy()
                        .setAll(JUNE));
        peers.on(
                "GET /internal/statement",
                call -> new StubService.Answer(
                        call.uri().getQuery().matches(".*limit=1000(&.*)?") ? 200 : 400, page.toString()));

        assertThat(quote(JUNE, charge("30.00")).expect(200).at("/lines/0/net")).isEqualTo("24.00");
        assertThat(api().request("GET", cycle + "/discounts")
                        .header("Accept", "text/csv")
                        .send()
                        .expect(200)
                        .text()
                        .lines()
                        .skip(1))
                .containsExactly(discount + "," + client + ",INTERNET,LOYALTY,20,,,2027-06-01,2027-06-30," + discount
                        + ",30,,,");
    }

    @Test
    void everyMalformedChargeIsNamed() {
        Response answer = quote(
                JUNE,
                charge("1", "06-01", "06-10"),
                charge("-1"),
                charge("1", "06-10", "06-20"),
                charge("-0.00", "06-20", "06-21"),
                charge("-1", "06-30", "06-30"),
                charge("1").put("from", "2027-06-25"),
                charge("-1e12", "06-29", "06-28").put("id", "x".repeat(256)));

        assertThat(Problems.faults(answer))
                .containsExactly(
                        "DUPLICATE #/charges/2",
                        "DUPLICATE #/charges/3",
                        "DUPLICATE #/charges/4",
                        "REQUIRED #/charges/5/to",
                        "TOO_LONG #/charges/6/id",
                        "OUT_OF_RANGE #/charges/6/amount",
                        "END_BEFORE_START #/charges/6/to");
    }

    @Test
    void aChargeThatReachesPastTheCycleIsRefused() {
        JsonNode[] charges = {
            charge("1", "05-31", "06-01"), charge("1", "06-02", "06-29"), charge("1", "06-30", "07-01")
        };

        for (Response answer : List.of(quote(JUNE, charges), api().post(pricingOf(JUNE), Cycles.charges(charges)))) {
            assertThat(refusals(answer))
                    .containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/0", "CHARGE_OUTSIDE_CYCLE #/charges/2");
        }
    }

    @Test
    void aFileIsPricedIntoAFileInWhichCreditsAreNumbersAndIdsAreText() {
        Response answer =
                file("Client;Service;Amount;Currency;From;To;Id\n@;internet;30,00;EUR;;;=1+1\n@;internet;-10,00;EUR;21.6.2027;30.6.2027;\n")
                        .header("Accept", "text/csv")
                        .send()
                        .expect(200);

        assertThat(answer.text().lines().skip(1))
                .containsExactly(
                        "'=1+1," + client + ",INTERNET,EUR,2027-06-01,2027-06-30,30.00,6.00,24.00," + discount
                                + ",LOYALTY: 6.00,",
                        "," + client + ",INTERNET,EUR,2027-06-21,2027-06-30,-10.00,-2.00,-8.00," + discount
                                + ",LOYALTY: -2.00,");
    }

    @Test
    void aWorkbookIsPricedAndAnUnknownHeadingIsNamed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Tests", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Charges");
            List<String> headings = List.of("client", "service", "currency", "amount", "from", "to", "Notes");
            headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
            sheet.value(1, 0, client);
            sheet.value(1, 1, "INTERNET");
            sheet.value(1, 2, "EUR");
            sheet.value(1, 3, new BigDecimal("-12.5"));
            sheet.value(1, 4, LocalDate.of(2027, 6, 21));
            sheet.value(1, 5, LocalDate.of(2027, 6, 30));
            sheet.range(1, 4, 1, 5).style().format("yyyy-mm-dd").set();
        }

        Response answer = api().request("POST", pricingOf(JUNE))
                .bytes(XLSX, bytes.toByteArray())
                .send()
                .expect(200);

        assertThat(List.of(answer.at("/lines/0/from"), answer.at("/lines/0/net"), answer.at("/ignoredColumns/0")))
                .containsExactly("2027-06-21", "-10.00", "Notes");
        assertThat(answer.at("/notices/0/column")).isEqualTo("Notes");
    }

    @Test
    void unknownColumnsThatLookLikeAPeriodAreAskedAbout() {
        assertThat(byRow(file("Customer,service,amount,currency,Von,Bis\n@,TV,1,EUR,1.6.2027,9.6.2027\n")
                        .send()
                        .expect(400)))
                .containsExactly("1 Von AMBIGUOUS_COLUMN", "1 Bis AMBIGUOUS_COLUMN");
    }

    @Test
    void theFaultsOfAFileAreNamedByRow() {
        String header = "client,service,amount,currency\n";

        assertThat(byRow(file(header + "@,TV,1,EUR\n\n@,TV,2,EUR\n?,TV,,EUR\n")
                        .send()
                        .expect(400)))
                .containsExactly("4 amount DUPLICATE", "5 amount REQUIRED", "5 client INVALID_FORMAT");
        assertThat(byRow(file(header + "NOBODY,TV,1,EUR\n\n@,TV,2,USD\n").send().expect(422)))
                .containsExactly("2 client CLIENT_NOT_FOUND", "4 currency CURRENCY_MISMATCH");
    }

    @Test
    void aRowOutsideTheCycleIsRefusedAtTheDayThatLiesOutside() {
        Response answer =
                file("client,service,amount,currency,from,to\n@,TV,1,EUR,2027-05-31,2027-06-05\n@,TV,1,EUR,2027-06-06,2027-07-01\n")
                        .send()
                        .expect(422);

        assertThat(byRow(answer)).containsExactly("2 from CHARGE_OUTSIDE_CYCLE", "3 to CHARGE_OUTSIDE_CYCLE");
        assertThat(answer.at("/errors/1/detail")).endsWith("pass ends=EXCLUSIVE.");
    }

    private static List<String> byRow(Response answer) {
        return answer.json()
                .get("errors")
                .valueStream()
                .map(error -> error.get("row") + " " + error.get("column").asText() + " "
                        + error.get("code").asText())
                .toList();
    }

    private Request file(String text) {
        return api().request("POST", pricingOf(JUNE))
                .bytes("text/csv", text.replace("@", client).getBytes(UTF_8));
    }

    private static List<String> refusals(Response answer) {
        return Problems.codesAndPlaces(
                Problems.expect(answer, 422, "CHARGES_NOT_PRICEABLE").get("errors"));
    }

    private Response quote(JsonNode period, JsonNode... charges) {
        return api().post(CYCLES + "/quote", Cycles.charges(charges).setAll((ObjectNode) period));
    }

    private String pricingOf(JsonNode period) {
        return Cycles.pathOf(api().post(CYCLES, period.<ObjectNode>deepCopy().put("group", client))
                        .expect(200, 201)
                        .json())
                + "/pricing";
    }

    private ObjectNode charge(String amount) {
        return Cycles.charge(client, "INTERNET", amount, "EUR");
    }

    private ObjectNode charge(String amount, String from, String to) {
        return charge(amount).put("from", "2027-" + from).put("to", "2027-" + to);
    }
}
