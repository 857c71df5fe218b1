package dev.discountdesk.billing.charges.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ChargeQuoteRoutesTest extends BillerTest {
    @Test
    void aPartOfACycleIsQuotedAsItIsThenBilled() {
        lock("05-15", "06-14");
        amount("EBILL", "5.00", "CYCLE");

        List<String> quoted = lines(question("20.00", "06-15", "07-06"));

        assertThat(quoted).containsExactly("2127-06-15 2127-07-14 20.00 3.67 16.33");
        lock("06-15", "07-14");
        assertThat(record(charge("fee", "20.00", "06-15", "07-06"))).containsExactly("3.67");
        assertThat(lines(question("20.00", "06-15", "07-06"))).isEqualTo(quoted);
    }

    @Test
    void anOrderThatIsNotStoredCountsAndItsCreditIsGivenOnceOverTheCycles() {
        api.put(
                        "/api/v1/bill-schedules/" + group,
                        Json.object().put("from", YEAR + "06-01").put("weeks", 1))
                .expect(201);
        percent("LOYALTY", "10");
        ObjectNode question = question("100.00", "06-01", "06-21");
        question.putArray("items")
                .add(item("LOYALTY", "06-15").put("action", "END"))
                .add(item("GOODWILL", "06-08")
                        .put("amount", "40.00")
                        .put("currency", "EUR")
                        .put("per", "UNTIL_USED"));

        assertThat(lines(question))
                .containsExactly(
                        "2127-06-01 2127-06-07 33.33 3.33 30.00",
                        "2127-06-08 2127-06-14 33.34 33.34 0.00",
                        "2127-06-15 2127-06-21 33.33 9.99 23.34");
        assertThat(rows(List.of(quote(question).json()), "currency", "amount", "discount", "net"))
                .containsExactly("EUR 100.00 46.66 53.34");
        assertThat(api.all(Api.CYCLES + "?group=" + group)).isEmpty();
    }

    @Test
    void aCreditGivesWhatOtherCyclesHaveLeftOfIt() {
        lock("06-01", "06-30");
        amount("GOODWILL", "25.00", "UNTIL_USED");
        record(june("fee", "20.00"));

        assertThat(lines(question("20.00", "07-01", "07-31")))
                .containsExactly("2127-07-01 2127-07-31 20.00 5.00 15.00");
        assertThat(lines(question("20.00", "06-01", "06-30")))
                .containsExactly("2127-06-01 2127-06-30 20.00 20.00 0.00");
    }

    @Test
    void aRefusalPointsAtTheFieldAtFault() {
        assertThat(Stream.of(
                                question("1", "06-01", "06-30").put("clientId", "NOBODY"),
                                question("1", "06-01", "06-30").put("service", "PHONE"),
                                question("1.001", "06-01", "06-30"),
                                question("1", "06-01", "06-30").put("to", "9999-12-31"))
                        .flatMap(question -> refusals(quote(question)).stream()))
                .containsExactly(
                        "CLIENT_NOT_FOUND #/clientId",
                        "SERVICE_NOT_FOUND #/service",
                        "TOO_PRECISE #/amount",
                        "TOO_MANY_CYCLES #/to");
    }

    private ObjectNode question(String amount, String from, String to) {
        return charge("", amount, from, to).remove(List.of("id", "currency"));
    }

    private Response quote(JsonNode question) {
        return api.post(CHARGES + "/quote", question);
    }

    private List<String> lines(JsonNode question) {
        return rows(
                Json.list(quote(question).expect(200).json().get("lines")),
                "cycleFrom",
                "cycleTo",
                "amount",
                "discount",
                "net");
    }
}
