package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.BadInput;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class MalformedRequestsTest extends RouteTest {
    private static final String SAVE = ORDERS + "?submit=false";
    private static final String ITEM =
            "{\"service\": \"TV\", \"type\": \"A\", \"percent\": 10, \"from\": \"2027-03-01\"}";

    @Test
    void allFaultsAreNamedAtOnce() {
        Response answer = api().post(ORDERS + "?submit=maybe", """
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
        assertThat(Problems.faults(api().post(SAVE, body.replace("ITEM", ITEM))))
                .containsExactly(fault);
    }

    @Test
    void aByteOrderMarkAndNullsAreFineAndNumbersKeepTheirDigits() {
        Response saved = api().post(SAVE, "\uFEFF" + """
                {"clientId": "A", "reason": null, "items": [
                  {"service": "TV", "type": "A", "amount": 999999999999.99, "currency": "EUR", "from": "2027-03-01", "to": null}]}
                """);

        assertThat(saved.expect(201).at("/items/0/amount")).isEqualTo("999999999999.99");
    }

    @Test
    void limitsHoldExactlyAndAreNamed() {
        api().post(SAVE, orderOf(500, "😀".repeat(255))).expect(201);

        Response past = api().request("POST", SAVE)
                .header("Idempotency-Key", "k".repeat(256))
                .json(orderOf(501, "r".repeat(256)))
                .send();

        assertThat(Problems.faults(past))
                .containsExactlyInAnyOrder("TOO_MANY #/items", "TOO_LONG #/reference", "TOO_LONG Idempotency-Key");
        assertThat(past.text()).contains("500", "255");
    }

    @ParameterizedTest
    @CsvSource({"POST, ''", "PUT, /ID", "POST, /preview"})
    void everyBodyIsStrictAndLimited(String method, String route) {
        BadInput.assertBodyIsStrictAndLimited(api(), method, ORDERS + route);
    }

    @Test
    void theListChecksItsLimitAndCursor() {
        BadInput.assertListChecksItsLimitAndCursor(api(), ORDERS);
    }

    @Test
    void whatTheFrameworkRefusesIsAProblemToo() {
        Problems.expect(api().get(ORDERS + "/not-an-id"), 404, "ORDER_NOT_FOUND");
        Problems.expect(
                api().request("POST", ORDERS)
                        .bytes("text/xml", new byte[] {'<'})
                        .send(),
                415,
                "UNSUPPORTED_MEDIA_TYPE");
    }

    @Test
    void aProblemHasATypeAndDependsOnAcceptToo() {
        Response answer = api().get(ORDERS + "/" + UUID.randomUUID());

        assertThat(Problems.expect(answer, 404, "ORDER_NOT_FOUND").get("type").asText())
                .isEqualTo("urn:discount-desk:problem:order-not-found");
        assertThat(answer.headers("Vary")).containsExactly("Accept");
    }

    private static String orderOf(int items, String reference) {
        return "{\"clientId\": \"A\", \"reference\": \"%s\", \"items\": [%s]}"
                .formatted(reference, String.join(",", Collections.nCopies(items, ITEM)));
    }
}
