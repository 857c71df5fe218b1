package dev.discountdesk.client.rest;

import static dev.discountdesk.testing.Api.DISCOUNTS;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class DiscountListTest extends RouteTest {
    DataSource database;

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/csv"})
    void anAnswerThatDependsOnAcceptTellsCachesSo(String type) {
        Response answer = api().request("GET", DISCOUNTS + "?clientId=nobody")
                .header("Accept", type)
                .send()
                .expect(200);

        assertThat(answer.header("Content-Type")).startsWith(type);
        assertThat(answer.headers("Vary")).containsExactly("Accept");
    }

    @Test
    void discountsAreFilteredAndComeAsCsvInWhichTextStaysText() throws IOException {
        String client = api().newClient();
        StoredDiscounts.grant(
                database,
                client,
                percent("TV", "-LOYALTY", "12.50", "2027-03-01", "2027-03-31"),
                amount("INTERNET", "welcome", "5", "EUR", "2027-04-01", "2027-04-30"));
        String ofClient = DISCOUNTS + "?clientId=" + client;

        assertThat(api().all(ofClient + "&service=tv"))
                .extracting(each -> each.get("percent").textValue())
                .containsExactly("12.5");
        assertThat(api().all(ofClient + "&type=Welcome"))
                .extracting(each -> each.get("amount").textValue())
                .containsExactly("5.00");
        assertThat(api().all(ofClient + "&activeOn=" + "2027-03-31"))
                .extracting(each -> each.get("service").asText())
                .containsExactly("TV");
        Response csv = api().request("GET", ofClient)
                .header("Accept", "text/csv")
                .send()
                .expect(200);
        assertThat(CSVFormat.RFC4180
                        .builder()
                        .setHeader()
                        .get()
                        .parse(new StringReader(csv.text()))
                        .getRecords())
                .extracting(row -> row.get("type"))
                .containsExactly("WELCOME", "'-LOYALTY");
    }

    @Test
    void discountsAreFoundByTheirLastDayAndTheirOrder() {
        String client = api().newClient();
        StoredDiscounts.grant(
                database,
                client,
                percent("TV", "A", "1", "2027-01-01", "2027-02-27"),
                percent("TV", "B", "1", "2027-01-01", "2027-03-01"),
                percent("TV", "C", "1", "2027-01-01", "2027-03-31"),
                percent("TV", "D", "1", "2027-01-01", "2027-04-01"));
        UUID endless = StoredDiscounts.grant(database, client, percent("TV", "E", "1", "2027-01-01", null));
        String own = DISCOUNTS + "?clientId=" + client;

        assertThat(types(own + "&endsFrom=2027-03-01&endsTo=2027-03-31")).containsExactly("B", "C");
        assertThat(types(own + "&endsFrom=2027-03-31")).containsExactly("C", "D");
        assertThat(types(own + "&openEnded=true")).containsExactly("E");
        assertThat(types(own + "&openEnded=false")).containsExactly("A", "B", "C", "D");
        assertThat(types(DISCOUNTS + "?orderId=" + endless)).containsExactly("E");
        assertThat(api().get(own + "&endsTo=soon&openEnded=1&orderId=7")
                        .expect(400)
                        .json()
                        .get("errors"))
                .hasSize(3);
    }

    @Test
    void whatEndsSoonestComesFirstFromPageToPage() {
        String client = api().newClient();
        StoredDiscounts.grant(
                database,
                client,
                percent("TV", "A", "1", "2027-01-01", null),
                percent("TV", "B", "1", "2027-01-01", "2027-04-01"),
                percent("TV", "C", "1", "2027-01-01", "2027-03-01"),
                percent("TV", "D", "1", "2027-01-01", "2027-03-01"));
        String sorted = DISCOUNTS + "?sort=to&clientId=" + client;

        assertThat(types(sorted)).containsExactly("C", "D", "B", "A");
        assertThat(types(sorted + "&after=" + api().get(sorted + "&limit=1").at("/next")))
                .containsExactly("D", "B", "A");
        api().get(DISCOUNTS + "?sort=from").expect(400);
    }

    @Test
    void aStrictCallerLearnsTheNameOfTheFilterThatItMeant() {
        Response answer = api().request("GET", DISCOUNTS + "?client=A")
                .header("Prefer", "handling=strict")
                .send();

        assertThat(answer.expect(400).at("/errors/0/detail")).contains("clientId");
    }

    private List<String> types(String list) {
        return Importer.lines(api().all(list), "type");
    }
}
