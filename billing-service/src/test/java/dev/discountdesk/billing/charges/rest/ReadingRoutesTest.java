package dev.discountdesk.billing.charges.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two clients' lines in two cycles, and the lists, totals, credits and what-ifs that are made of them. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ReadingRoutesTest extends BillerTest {
    private static final List<String> KEYS =
            List.of("month", "cycleId", "group", "service", "kind", "clientId", "type", "discountId");

    private String june = "";
    private String loyalty = "";
    private String goodwill = "";

    @BeforeEach
    void billTwoMonths() {
        june = lock("06-01", "06-30").get("id").asText();
        lock("07-01", "07-31");
        loyalty = percent("LOYALTY", "10");
        goodwill = amount("GOODWILL", "50.00", "UNTIL_USED");
        record(
                june("fee", "20.00").put("reference", group),
                june("tv", "12.00").put("service", "TV"),
                june("other", "7.00").put("clientId", clients.add(group)));
        record(
                july("next", "20.00"),
                charge("calls", "4.00", "06-10", "06-10").put("kind", "USAGE").put("reference", group));
    }

    @Test
    void eachFilterKeepsItsLinesInTheOrderRecorded() {
        assertThat(paged("?cycleId=" + june)).containsExactly("fee", "tv", "other", "calls");
        assertThat(paged("?cycleId=" + june + "&type=goodwill&service=internet"))
                .containsExactly("fee", "calls");
        assertThat(paged("?cycleId=" + june + "&from=2127-06-02&to=2127-06-10")).containsExactly("calls");
        assertThat(paged("?clientId=" + client)).containsExactly("fee", "tv", "next", "calls");
        assertThat(paged("?clientId=" + client + "&cycleId=" + june)).containsExactly("fee", "tv", "calls");
        assertThat(paged("?clientId=" + client + "&from=2127-06-02")).containsExactly("next", "calls");
        assertThat(paged("?discountId=" + loyalty)).containsExactly("fee", "next");
        assertThat(paged("?reference=" + group)).containsExactly("fee", "calls");
        assertThat(paged("?group=" + group + "&currency=EUR&from=2127-07-01")).containsExactly("next");
        for (String other : List.of("group=OTHER", "currency=USD")) {
            for (String list : List.of(
                    "?cycleId=" + june,
                    "?clientId=" + client,
                    "/totals?cycleId=" + june,
                    "/totals?clientId=" + client)) {
                assertThat(pages(list + "&" + other)).as("%s&%s", list, other).isEmpty();
            }
        }
        assertThat(paged("?id=tv&cycleId=" + june)).containsExactly("tv");
        assertThat(ids(api.all(CHARGES))).containsSubsequence("fee", "tv", "other", "next", "calls");
    }

    @Test
    void totalsByEachKeyAreTheSumOfTheLines() {
        for (String filter : List.of(
                "cycleId=" + june, "clientId=" + client, "type=LOYALTY&cycleId=" + june, "discountId=" + goodwill)) {
            List<JsonNode> lines = api.all(CHARGES + "?" + filter);
            for (String key : KEYS) {
                Map<String, BigDecimal> totals = new HashMap<>();
                pages("/totals?" + filter + "&by=" + key)
                        .forEach(row -> assertThat(totals.put(
                                        row.get(key).asText(),
                                        new BigDecimal(row.get("discount").asText())))
                                .isNull());

                assertThat(totals).as("%s by %s", filter, key).isNotEmpty().isEqualTo(sumsOf(lines, key, filter));
            }
        }
    }

    @Test
    void theStoredSumsEqualThoseOfLinesWithNoPartOnePartAndSeveral() {
        record(
                july("again", "100.00"),
                july("more", "30.00"),
                july("none", "9.00").put("service", "TV"));
        for (String key : List.of("service", "type")) {
            // The sums of one client are taken from its lines, and those of a group from the stored sums.
            assertThat(pages("/totals?from=2127-07-01&group=" + group + "&by=" + key))
                    .isNotEmpty()
                    .isEqualTo(pages("/totals?from=2127-07-01&clientId=" + client + "&by=" + key));
        }
        assertThat(api.all(CHARGES + "?from=2127-07-01&clientId=" + client))
                .map(line -> line.get("parts").size())
                .contains(0, 1, 2);
    }

    @Test
    void aRowOfTotalsHasItsKeysAndItsSums() {
        assertThat(api.all(CHARGES + "/totals?by=service,kind&cycleId=" + june).get(0))
                .isEqualTo(Json.parse("""
                        {"service": "INTERNET", "kind": "RECURRING", "currency": "EUR", "lines": 2, "amount": "27.00", "discount": "20.00", "net": "7.00"}"""));
        assertThat(file(CHARGES + "/totals?by=type,month&clientId=" + client))
                .containsExactly(
                        "type,month,currency,discount",
                        "GOODWILL,2127-06,EUR,22.00",
                        "LOYALTY,2127-06,EUR,2.00",
                        "GOODWILL,2127-07,EUR,18.00",
                        "LOYALTY,2127-07,EUR,2.00");
        assertThat(file(CHARGES + "/totals?cycleId=" + june))
                .containsExactly("currency,lines,amount,discount,net", "EUR,4,43.00,24.00,19.00");
    }

    @Test
    void badParametersAreNamedAndOtherTypesAreNotAcceptable() {
        assertThat(Problems.faults(api.get(CHARGES + "/totals?by=month,year&from=2127-06-02&to=2127-06-01&client=A")))
                .containsExactlyInAnyOrder("INVALID_VALUE by", "END_BEFORE_START to", "UNKNOWN_PARAMETER client");
        assertThat(Problems.faults(api.get(CHARGES + "/totals?by=month&after=" + Cursor.of("EUR"))))
                .containsExactly("INVALID_CURSOR after");
        for (String path : List.of(
                CHARGES,
                CHARGES + "/totals",
                "/api/v1/credits",
                "/api/v1/bill-schedules",
                "/api/v1/bill-schedules/A")) {
            api.request("GET", path).header("Accept", "application/xml").send().expect(406);
            assertThat(Problems.faults(api.get(path + "?lmit=1"))).containsExactly("UNKNOWN_PARAMETER lmit");
        }
    }

    @Test
    void aCancelledCreditPaysNoFurtherChargeAndARefundDoesNotReviveIt() {
        String credits = "/api/v1/credits?clientId=" + client;
        assertThat(rows(api.all(credits + "&unused=true"), "per", "amount", "used", "unused"))
                .containsExactly("UNTIL_USED 50.00 40.00 10.00");

        JsonNode cancelled = cancel(goodwill, "Left").expect(200).json();

        assertThat(cancel(goodwill, "Again").expect(200).json()).isEqualTo(cancelled);
        assertThat(record(july("later", "10.00"), undated("back", "-10.00").put("refunds", "next")))
                .containsExactly("1.00", "-10.00");
        assertThat(rows(api.all(credits), "used", "unused", "cancelledBy")).containsExactly("31.00 0.00 billing-run");
        assertThat(api.all(credits + "&unused=true")).isEmpty();
        assertThat(file(credits)).hasSize(2);
        Problems.expect(cancel(loyalty, "No credit"), 404, "CREDIT_NOT_FOUND");
    }

    @Test
    void aWhatIfTellsWhatEachLineWouldHaveGotAndStoresNothing() {
        record(undated("back", "-10.00").put("refunds", "next"));

        JsonNode replaced = whatIf(item("LOYALTY", "06-16").put("percent", "20"))
                .expect(200)
                .json();
        JsonNode everywhere = whatIf(item("FAMILY", "06-01")
                        .put("service", "*")
                        .put("amount", "21.00")
                        .put("currency", "EUR")
                        .put("months", 1))
                .expect(200)
                .json();
        JsonNode ended = whatIf(item("LOYALTY", "07-01").put("action", "END"))
                .expect(200)
                .json();
        JsonNode moved = whatIf(item("LOYALTY", "06-01").put("action", "MOVE").put("toService", "TV"))
                .expect(200)
                .json();

        assertThat(rows(Json.list(replaced.get("lines")), "id", "difference"))
                .containsExactly("fee 1.00", "next 2.00", "back -1.00");
        assertThat(rows(Json.list(everywhere.get("lines")), "id", "difference"))
                .containsExactly("fee 18.00", "tv 3.00");
        assertThat(rows(List.of(replaced, ended, moved), "currency", "difference"))
                .containsExactly("EUR 2.00", "EUR -1.00", "EUR -1.80");
        assertThat(refusals(whatIf(
                        item("OTHER", "07-01").put("action", "END"),
                        item("X", "07-01").put("service", "PHONE").put("percent", "1"))))
                .containsExactly("DISCOUNT_NOT_FOUND #/items/0", "SERVICE_NOT_FOUND #/items/1");
        assertThat(listed("")).hasSize(5);
    }

    private Map<String, BigDecimal> sumsOf(List<JsonNode> lines, String key, String filter) {
        Map<String, BigDecimal> sums = new HashMap<>();
        for (JsonNode line : lines) {
            if (key.equals("type") || key.equals("discountId")) {
                line.get("parts")
                        .valueStream()
                        .filter(part -> Stream.of("type", "discountId")
                                .allMatch(name -> !filter.contains(name)
                                        || filter.contains(part.get(name).asText())))
                        .forEach(part -> sums.merge(
                                part.get(key).asText(),
                                new BigDecimal(part.get("amount").asText()),
                                BigDecimal::add));
            } else {
                String value = line.<ObjectNode>deepCopy()
                        .put("group", group)
                        .put("month", line.get("from").asText().substring(0, 7))
                        .get(key)
                        .asText();
                sums.merge(value, new BigDecimal(line.get("discount").asText()), BigDecimal::add);
            }
        }
        return sums;
    }

    private List<String> paged(String query) {
        return ids(pages(query));
    }

    /** One entry at a time, so that every cursor is used. */
    private List<JsonNode> pages(String query) {
        List<JsonNode> entries = new ArrayList<>();
        String after = "";
        do {
            JsonNode page = api.get(CHARGES + query + "&limit=1&after=" + after)
                    .expect(200)
                    .json();
            entries.addAll(Json.list(page.get("items")));
            after = page.get("next").asText("");
        } while (!after.isEmpty());
        return entries;
    }

    private List<String> file(String path) {
        return api.request("GET", path)
                .header("Accept", "text/csv")
                .send()
                .expect(200)
                .text()
                .lines()
                .toList();
    }

    private Response cancel(String discountId, String reason) {
        return api.post(
                "/api/v1/credits/" + discountId + "/cancel", Json.object().put("reason", reason));
    }

    private Response whatIf(JsonNode... items) {
        ObjectNode question = Json.object().put("clientId", client);
        question.putArray("items").addAll(List.of(items));
        return api.post(CHARGES + "/what-if", question);
    }
}
