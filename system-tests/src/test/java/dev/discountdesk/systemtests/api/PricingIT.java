package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CYCLES;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Charges with their own period, credit notes, parts, quotes and files. */
class PricingIT {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final ObjectNode JUNE =
            Json.object().put("from", "2027-06-01").put("to", "2027-06-30");

    private final Api api = Stack.shared().api();
    private final String client = Api.uniqueId();

    @BeforeEach
    void registerTheClientInAGroupOfItsOwn() {
        api.put(Api.CLIENTS + "/" + client, profile().put("billGroup", client)).expect(201);
    }

    static Stream<Named<JsonNode>> workedCases() {
        return Json.read(Checkout.resolve("system-tests/src/test/resources/cases/partial-pricing.json"))
                .get("cases")
                .valueStream()
                .map(worked -> Named.of(worked.get("name").asText(), worked));
    }

    @ParameterizedTest
    @MethodSource("workedCases")
    void theQuoteAndThePriceAreAsWorkedOut(JsonNode worked) {
        grant(Json.list(worked.get("discounts")).toArray(JsonNode[]::new));
        JsonNode[] charges = worked.get("lines")
                .valueStream()
                .map(line -> only(line, "amount", "currency", "from", "to")
                        .put("clientId", client)
                        .put("service", "INTERNET"))
                .toArray(JsonNode[]::new);

        JsonNode quote = quote(worked.get("cycle"), charges).expect(200).json();
        JsonNode price = api.post(pricingOf(worked.get("cycle")), Cycles.charges(charges))
                .expect(200)
                .json();

        assertThat(price).isEqualTo(quote);
        assertThat(price.get("lines")).zipSatisfy(worked.get("lines"), (line, expected) -> {
            assertThat(only(line, "amount", "discount", "net")).isEqualTo(only(expected, "amount", "discount", "net"));
            assertThat(only(line, "from", "to"))
                    .isEqualTo(only(expected.has("from") ? expected : worked.get("cycle"), "from", "to"));
            assertThat(line.get("parts"))
                    .<JsonNode>map(part -> only(part, "type", "amount"))
                    .containsExactlyElementsOf(expected.get("parts"));
        });
    }

    @Test
    void totalsAddThePartsUpAndACreditShowsWhatItCouldNotUse() {
        grant(
                percent("INTERNET", "LOYALTY", "10", "2027-01-01", null),
                percent("TV", "LOYALTY", "20", "2027-01-01", null),
                amount("INTERNET", "GOODWILL", "50", "EUR", "2027-06-15", null).put("per", "ONCE"));

        JsonNode answer = quote(
                        JUNE,
                        charge("30").put("id", "INV-1"),
                        charge("-10", "06-01", "06-15"),
                        Cycles.charge(client, "TV", "5", "EUR"))
                .expect(200)
                .json();

        assertThat(answer.findValuesAsText("id")).containsExactly("INV-1");
        assertThat(answer.findValuesAsText("unused")).containsExactly("23.00", "-41.00");
        assertThat(answer.get("totals"))
                .map(total ->
                        total.get("currency").asText() + " " + total.get("type").asText() + " "
                                + total.get("discount").asText())
                .containsExactly("EUR GOODWILL 18.00", "EUR LOYALTY 3.00");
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

        for (Response answer : List.of(quote(JUNE, charges), api.post(pricingOf(JUNE), Cycles.charges(charges)))) {
            assertThat(refusals(answer))
                    .containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/0", "CHARGE_OUTSIDE_CYCLE #/charges/2");
        }
    }

    @Test
    void aCycleCoversAClientOnlyWhileItIsInItsGroupButAQuoteAlways() {
        api.put(
                        Api.CLIENTS + "/" + client,
                        profile().put("billGroup", Api.uniqueId()).put("billedFrom", "2027-06-21"))
                .expect(200);
        String pricing = pricingOf(JUNE);

        assertThat(refusals(api.post(pricing, Cycles.charges(charge("1"), charge("-1", "06-01", "06-20")))))
                .containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/0");
        assertThat(api.post(pricing, Cycles.charges(charge("1", "06-01", "06-20")))
                        .status())
                .isEqualTo(200);
        assertThat(quote(JUNE, charge("1")).status()).isEqualTo(200);
    }

    @Test
    void aFileIsPricedIntoAFileInWhichCreditsAreNumbersAndIdsAreText() {
        grant(percent("INTERNET", "LOYALTY", "20", "2027-01-01", null));
        String discount = api.discountsOf(client).get(0).get("id").asText();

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
        grant(percent("INTERNET", "LOYALTY", "20", "2027-01-01", null));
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

        Response answer = api.request("POST", pricingOf(JUNE))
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

    private static List<String> byRow(Response answer) {
        return answer.json()
                .get("errors")
                .valueStream()
                .map(error -> error.get("row") + " " + error.get("column").asText() + " "
                        + error.get("code").asText())
                .toList();
    }

    private static List<String> refusals(Response answer) {
        return Problems.codesAndPlaces(
                Problems.expect(answer, 422, "CHARGES_NOT_PRICEABLE").get("errors"));
    }

    private Request file(String text) {
        return api.request("POST", pricingOf(JUNE))
                .bytes("text/csv", text.replace("@", client).getBytes(UTF_8));
    }

    private Response quote(JsonNode period, JsonNode... charges) {
        return api.post(CYCLES + "/quote", Cycles.charges(charges).setAll((ObjectNode) period));
    }

    private String pricingOf(JsonNode period) {
        return Cycles.pathOf(api.post(CYCLES, period.<ObjectNode>deepCopy().put("group", client))
                        .expect(200, 201)
                        .json())
                + "/pricing";
    }

    private static ObjectNode profile() {
        ObjectNode profile = Json.object().put("name", "Priced").put("currency", "EUR");
        profile.putArray("services")
                .add(Json.object().put("code", "INTERNET"))
                .add(Json.object().put("code", "TV"));
        return profile;
    }

    private void grant(JsonNode... items) {
        assertThat(api.decide(order(client, items)).get("state").asText()).isEqualTo("VALIDATED");
    }

    private ObjectNode charge(String amount) {
        return Cycles.charge(client, "INTERNET", amount, "EUR");
    }

    private ObjectNode charge(String amount, String from, String to) {
        return charge(amount).put("from", "2027-" + from).put("to", "2027-" + to);
    }

    private static ObjectNode only(JsonNode object, String... fields) {
        return object.<ObjectNode>deepCopy().retain(fields);
    }
}
