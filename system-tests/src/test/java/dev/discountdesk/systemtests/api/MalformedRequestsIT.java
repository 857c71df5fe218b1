package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CLIENTS;
import static dev.discountdesk.testing.Api.CYCLES;
import static dev.discountdesk.testing.Api.DISCOUNTS;
import static dev.discountdesk.testing.Api.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.util.Collections;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MalformedRequestsIT {
    private static final String SAVE = ORDERS + "?submit=false";
    private static final String ITEM =
            "{\"service\": \"TV\", \"type\": \"A\", \"percent\": 10, \"from\": \"2027-03-01\"}";

    private final Api api = Stack.shared().api();

    @Test
    void allFaultsAreNamedAtOnce() {
        Response answer = api.post(ORDERS + "?submit=maybe", """
                {"clientId": 7, "colour": "red", "items": [
                  {"service": "TV", "type": "A", "percent": 10, "from": "2027-03-10", "to": "2027-03-01"},
                  {"service": "TV", "percent": "200", "currency": "EUR", "from": [2027, 3, 1]},
                  {"service": "TV", "type": "A", "amount": "275.50", "currency": "JPY", "from": "2027-02-29"},
                  {"action": "END", "service": "TV", "type": "A", "from": "2027-03-01T00:00:00Z", "to": "2027-04-01"},
                  {"service": "TV", "type": "A", "amount": 1e2147483647, "currency": "XXX", "from": "1899-12-31"}]}
                """);

        assertThat(Problems.faults(answer))
                .containsExactlyInAnyOrder(
                        "INVALID_VALUE submit",
                        "WRONG_TYPE #/clientId",
                        "UNKNOWN_FIELD #/colour",
                        "END_BEFORE_START #/items/0/to",
                        "REQUIRED #/items/1/type",
                        "OUT_OF_RANGE #/items/1/percent",
                        "NOT_ALLOWED #/items/1/currency",
                        "WRONG_TYPE #/items/1/from",
                        "TOO_PRECISE #/items/2/amount",
                        "INVALID_DATE #/items/2/from",
                        "INVALID_DATE #/items/3/from",
                        "NOT_ALLOWED #/items/3/to",
                        "OUT_OF_RANGE #/items/4/amount",
                        "INVALID_CURRENCY #/items/4/currency",
                        "OUT_OF_RANGE #/items/4/from");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"clientId": "A", "items": []}                           | EMPTY #/items
            {"clientId": "A", "items": [null]}                       | WRONG_TYPE #/items/0
            {"clientId": "A", "clientId": "B", "items": [ITEM]}      | REPEATED_FIELD #/clientId
            {"clientId": "A", "items": [ITEM]} {}                    | TRAILING_CONTENT #
            {"clientId": "A", "reason": "\\u0000", "items": [ITEM]}  | INVALID_CHARACTER #/reason
            {"clientId": "A", "reason": "\\ud800", "items": [ITEM]}  | INVALID_CHARACTER #/reason
            {"clientId": null, "items": [ITEM]}                      | REQUIRED #/clientId
            {"clientId": "A", "items": [ITEM]                        | INVALID_JSON #
            """)
    void jsonIsReadStrictly(String body, String fault) {
        assertThat(Problems.faults(api.post(SAVE, body.replace("ITEM", ITEM)))).containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource({
        "PUT, /api/v1/clients/STRICT",
        "POST, /api/v1/bill-cycles",
        "POST, /api/v1/bill-cycles/ID/void",
        "POST, /api/v1/bill-cycles/ID/pricing",
        "POST, /api/v1/bill-cycles/quote",
        "POST, /api/v1/discount-orders",
        "PUT, /api/v1/discount-orders/ID",
        "POST, /api/v1/discount-orders/preview"
    })
    void everyBodyIsStrictAndLimited(String method, String route) {
        Function<String, Response> send = body -> api.request(
                        method, route.replace("ID", UUID.randomUUID().toString()))
                .json(body)
                .send();

        assertThat(Problems.faults(send.apply("{\"colour\": 1}"))).contains("UNKNOWN_FIELD #/colour");
        assertThat(Problems.faults(send.apply(""))).containsExactly("WRONG_TYPE #");
        assertThat(Problems.faults(send.apply("{\"a\": " + "[".repeat(33)))).contains("TOO_DEEP #");
        assertThat(Problems.expect(send.apply(" ".repeat((1 << 20) + 1)), 413, "BODY_TOO_LARGE")
                        .get("detail")
                        .asText())
                .contains("1 MiB");
    }

    @Test
    void aByteOrderMarkAndNullsAreFineAndNumbersKeepTheirDigits() {
        Response saved = api.post(SAVE, "\uFEFF" + """
                {"clientId": "A", "reason": null, "items": [
                  {"service": "TV", "type": "A", "amount": 999999999999.99, "currency": "EUR", "from": "2027-03-01", "to": null}]}
                """);

        assertThat(saved.expect(201).at("/items/0/amount")).isEqualTo("999999999999.99");
    }

    @Test
    void limitsHoldExactlyAndAreNamed() {
        api.post(SAVE, orderOf(500, "😀".repeat(255))).expect(201);

        Response past = api.request("POST", SAVE)
                .header("Idempotency-Key", "k".repeat(256))
                .json(orderOf(501, "r".repeat(256)))
                .send();

        assertThat(Problems.faults(past))
                .containsExactlyInAnyOrder("TOO_MANY #/items", "TOO_LONG #/reference", "TOO_LONG Idempotency-Key");
        assertThat(past.text()).contains("500", "255");
    }

    @ParameterizedTest
    @ValueSource(strings = {CLIENTS, DISCOUNTS, CYCLES, ORDERS})
    void everyListChecksItsLimitAndCursor(String list) {
        assertThat(Problems.faults(api.get(list + "?limit=1001&after=nonsense")))
                .containsExactly("OUT_OF_RANGE limit", "INVALID_CURSOR after");
    }

    @Test
    void whatTheFrameworkRefusesIsAProblemToo() {
        Problems.expect(api.get(ORDERS + "/not-an-id"), 404, "ORDER_NOT_FOUND");
        Problems.expect(api.get(CLIENTS + "/A/nothing"), 404, "NOT_FOUND");
        Problems.expect(api.request("PATCH", CLIENTS + "/A").send(), 405, "METHOD_NOT_ALLOWED");
        Problems.expect(
                api.request("POST", ORDERS).bytes("text/xml", new byte[] {'<'}).send(), 415, "UNSUPPORTED_MEDIA_TYPE");
        assertThat(Problems.faults(api.get(CLIENTS + "?q=%00"))).containsExactly("INVALID_CHARACTER q");
    }

    private static String orderOf(int items, String reference) {
        return "{\"clientId\": \"A\", \"reference\": \"%s\", \"items\": [%s]}"
                .formatted(reference, String.join(",", Collections.nCopies(items, ITEM)));
    }
}
