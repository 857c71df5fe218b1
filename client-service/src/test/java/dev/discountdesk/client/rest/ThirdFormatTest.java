package dev.discountdesk.client.rest;

import static dev.discountdesk.testing.Api.DISCOUNTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What came with the third format, over HTTP: who is shown it, and who has to wait. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ThirdFormatTest extends RouteTest {
    private static final String POLICY = "/api/v1/discount-policy";
    private static final String DAYS = "from=1931-01-01&to=1931-01-31";

    DataSource database;

    @AfterEach
    void allowEverythingAgain() {
        api().put(POLICY, "{}").expect(200);
    }

    @Test
    void anOlderCallerIsServedUntilTheAnswerHoldsWhatItWouldDrop() throws SQLException {
        String client = api().newClient();
        String query = """
                [{"clientId": "%s", "reaches": [{"service": "TV", "period": {"from": "1931-01-01"}}]}]""".formatted(client);
        grant(client, "TV", "LOYALTY");
        assertThat(statuses(query, Formats.SECOND)).containsOnly(200);

        grant(client, "*", "STAFF");

        assertThat(statuses(query, Formats.SECOND)).containsOnly(503);
        assertThat(statuses(query, Formats.THIRD)).containsOnly(200);
        assertThat(api().all(DISCOUNTS + "?service=tv&clientId=" + client)).hasSize(2);
        assertThat(api().all(DISCOUNTS + "?service=*&clientId=" + client)).hasSize(1);
    }

    @Test
    void anOlderValidatorIsShownAPolicyUnlessItHasACampaign() {
        api().put(POLICY, "{\"types\": [{\"code\": \"A\"}]}").expect(200);
        snapshot("[]", Formats.SECOND).expect(200);

        api().put(POLICY, "{\"types\": [{\"code\": \"A\", \"oncePerClient\": true}]}")
                .expect(200);

        snapshot("[]", Formats.SECOND).expect(503);
        snapshot("[]", Formats.THIRD).expect(200);
    }

    @Test
    void usageCountsClientsAndNotDiscountsWithOrWithoutALimit() throws SQLException {
        String client = api().newClient();
        for (String type : List.of("USED-1", "USED-2")) {
            grant(client, "TV", type);
            grant(client, "INTERNET", type);
        }
        grant(api().newClient(), "TV", "USED-2");
        api().put(POLICY, """
                {"types": [{"code": "USED-2"}, {"code": "USED-1", "maxClients": 9}, {"code": "USED-0"}]}""").expect(200);

        assertThat(api().get(POLICY + "/usage").expect(200).json().get("items"))
                .extracting(row -> row.get("type").asText() + " " + row.get("clients"))
                .containsExactly("USED-0 0", "USED-1 1", "USED-2 2");
        String next = api().get(POLICY + "/usage?limit=2").expect(200).at("/next");
        assertThat(api().get(POLICY + "/usage?after=" + next).expect(200).at("/items/0/type"))
                .isEqualTo("USED-2");
        api().get(POLICY + "/usage?typo=1").expect(400);
    }

    @Test
    void anAnswerIsInTheNewestFormatThatItsCallerReads() {
        Api validator = as("validator", "validation-service");
        String nobody = "{\"clients\": [], \"submissionIds\": []}";

        assertThat(Stream.of("2", "3", "4")
                        .map(reads -> validator
                                .request("POST", "/internal/snapshots")
                                .header(Formats.HEADER, "2")
                                .header(Formats.READS_HEADER, reads)
                                .json(nobody)
                                .send()
                                .expect(200)
                                .header(Formats.HEADER)))
                .containsExactly("2", "3", "3");
        assertThat(validator
                        .request("POST", "/internal/snapshots")
                        .header(Formats.HEADER, "2")
                        .json(nobody)
                        .send()
                        .header(Formats.HEADER))
                .isEqualTo("2");
    }

    @Test
    void everyServiceIsNoServiceOfAClient() {
        Response answer = api().put(Api.CLIENTS + "/star", Api.profile("star", "EUR", "*"));

        assertThat(answer.expect(400).at("/errors/0/code")).isEqualTo("INVALID_FORMAT");
    }

    @Test
    void aCreditThatDoesNotExistIsNotFound() {
        Problems.expect(
                billing("GET", "/internal/credits/" + UUID.randomUUID(), Formats.THIRD)
                        .send(),
                404,
                "CREDIT_NOT_FOUND");
    }

    @Test
    void onlyThePackedStatementHasLargerPages() {
        assertThat(Stream.of(
                                "statement?limit=1000",
                                "statement?limit=1001",
                                "packed/statement?limit=2500",
                                "packed/statement?limit=2501")
                        .map(path -> billing("GET", "/internal/" + path + "&" + DAYS, Formats.THIRD)
                                .send()
                                .status()))
                .containsExactly(200, 400, 200, 400);
    }

    private List<Integer> statuses(String query, int format) {
        return Stream.of(
                        snapshot(query, format),
                        billing("POST", "/internal/pricing-facts?credits=true", format)
                                .json(query)
                                .send(),
                        billing("GET", "/internal/statement?" + DAYS, format).send(),
                        billing("GET", "/internal/discounts?" + DAYS, format).send())
                .map(Response::status)
                .toList();
    }

    private Response snapshot(String query, int format) {
        return as("validation-service", "validation-service")
                .request("POST", "/internal/snapshots")
                .header(Formats.HEADER, Integer.toString(format))
                .json("{\"clients\": " + query + ", \"submissionIds\": []}")
                .send();
    }

    private Request billing(String method, String path, int format) {
        return as("billing-service", "billing-service")
                .request(method, path)
                .header(Formats.HEADER, Integer.toString(format));
    }

    private void grant(String client, String service, String type) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement insert = connection.createStatement()) {
            insert.execute("""
                    insert into discount (client_id, service, type, from_day, to_day, id, percent, order_id)
                    values ('%s', '%s', '%s', '1931-01-01', '1931-01-31', gen_random_uuid(), 5, gen_random_uuid())
                    """.formatted(client, service, type));
        }
    }
}
