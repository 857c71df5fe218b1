package dev.discountdesk.billing.charges.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.billing.Packed;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService;
import dev.discountdesk.testing.Workbooks;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class RecordingFilesTest extends BillerTest {
    private static final int MORE_THAN_A_BATCH = 5200;

    @Test
    void aFileIsRecordedAndAnsweredAsAFileThatCanBeSentAgain() {
        lock("06-01", "06-30");
        percent("LOYALTY", "50");
        String file = "Charge id;Customer;Service;Amount;Currency;From;To;Charge type;Refunds\n"
                + "=1+1;@;internet;20,00;EUR;2127-06-01;2127-06-30;;\nsetup;@;internet;60,00;EUR;2127-06-03;;One-time;\n"
                + "back;@;internet;-5,00;EUR;;;;=1+1\nbad;@;phone;1,00;EUR;2127-06-03;;usage;\n";

        assertThat(rows(Json.list(upload("", file).send().expect(422).json().get("errors")), "code", "row", "column"))
                .containsExactly("SERVICE_NOT_FOUND 5 service");
        Response answer = upload("?skipRefused=true", file)
                .header("Accept", "text/csv")
                .send()
                .expect(200);

        assertThat(answer.header("Discount-Desk-Refused")).isEqualTo("1");
        assertThat(answer.text().lines().skip(1))
                .map(row -> String.join(
                        ",", List.of(row.replace(client, "@").split(",", -1)).subList(0, 11)))
                .containsExactly(
                        "'=1+1,@,INTERNET,RECURRING,EUR,2127-06-01,2127-06-30,20.00,10.00,10.00,LOYALTY: 10.00",
                        "setup,@,INTERNET,ONE_TIME,EUR,2127-06-03,2127-06-03,60.00,0.00,60.00,",
                        "back,@,INTERNET,RECURRING,EUR,2127-06-01,2127-06-30,-5.00,-2.50,-2.50,LOYALTY: -2.50");
        assertThat(upload("", answer.text()).send().expect(200).at("/repeated")).isEqualTo("3");
    }

    @Test
    void anUnknownColumnOfKindsIsAskedAbout() {
        Response answer = upload(
                        "",
                        "id,client,service,amount,currency,from,to,Category\n1,@,TV,1,EUR,2127-06-01,2127-06-30,Usage\n")
                .send();

        assertThat(answer.expect(400).at("/errors/0/code")).isEqualTo("AMBIGUOUS_COLUMN");
    }

    @Test
    void aLargeFileIsRefusedWholeAndAfterAnOutageIsCompletedBySendingItAgain() {
        lock("06-01", "06-30");
        amount("GOODWILL", "5100.00", "ONCE");
        String file = IntStream.range(0, MORE_THAN_A_BATCH)
                .mapToObj(row -> row + ",@,INTERNET,1.00,EUR,2127-06-01,USAGE\n")
                .collect(Collectors.joining("", "id,client,service,amount,currency,from,kind\n", ""));

        upload("", file + "0,@,INTERNET,2.00,EUR,2127-06-01,USAGE\n").send().expect(422);
        assertThat(listed("&id=0")).isEmpty();

        peers.on(
                Packed.FACTS,
                call -> listed("&id=0").isEmpty() ? clients.facts(call) : new StubService.Answer(503, "{}"));
        assertThat(upload("", file).send().expect(503).at("/detail")).contains("Send the same file again");
        peers.on(Packed.FACTS, clients::facts);
        JsonNode completed = upload("", file).send().expect(200).json();

        assertThat(rows(List.of(completed), "recorded", "repeated")).containsExactly("200 5000");
        assertThat(completed.at("/totals/0/discount").asText()).isEqualTo("5100.00");
        assertThat(listed(""))
                .isEqualTo(IntStream.range(0, MORE_THAN_A_BATCH)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2100})
    void manyRefusedRowsAreSentInChunksBesideAnyNumberOfLines(int good) {
        lock("06-01", "06-30");
        int rows = good + 2500;
        String file = IntStream.range(0, rows)
                .mapToObj(row -> row + ",@," + (row < good ? "TV" : "PHONE") + ",1.00,EUR,2127-06-01,USAGE,x\n")
                .collect(Collectors.joining("", "id,client,service,amount,currency,from,kind,[note]\n", ""));

        Response answer = upload("?skipRefused=true", file).send().expect(200);

        JsonNode body = answer.json();
        assertThat(answer.header("Transfer-Encoding")).isEqualTo("chunked");
        assertThat(rows(Json.list(body.get("refused")), "code", "row"))
                .isEqualTo(IntStream.range(good, rows)
                        .mapToObj(row -> "SERVICE_NOT_FOUND " + (row + 2))
                        .toList());
        assertThat(Json.texts(body.get("lines"), "id"))
                .isEqualTo(IntStream.range(0, good).mapToObj(Integer::toString).toList());
        assertThat(body.at("/ignoredColumns/0").asText()).isEqualTo("[note]");
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 2500})
    void aRefusalListsEveryRow(int rows) {
        lock("06-01", "06-30");
        String file = IntStream.range(0, rows)
                .mapToObj(row -> row + ",@,PHONE,1.00,EUR,2127-06-01,USAGE\n")
                .collect(Collectors.joining("", "id,client,service,amount,currency,from,kind\n", ""));

        JsonNode problem = Problems.expect(upload("", file).send(), 422, "CHARGES_NOT_PRICEABLE");

        assertThat(problem.get("errorCount").asInt()).isEqualTo(rows);
        assertThat(rows(Json.list(problem.get("errors")), "code", "row"))
                .isEqualTo(IntStream.range(2, rows + 2)
                        .mapToObj(row -> "SERVICE_NOT_FOUND " + row)
                        .toList());
    }

    @Test
    void aRowOutsideEveryCycleIsRefusedAtTheDayThatLiesOutside() {
        lock("06-01", "06-30");
        Response answer = upload("", """
                id,client,service,amount,currency,from,to
                early,@,TV,1,EUR,2127-05-31,2127-06-30
                late,@,TV,1,EUR,2127-06-01,2127-07-01
                """).send().expect(422);

        assertThat(rows(Json.list(answer.json().get("errors")), "code", "column"))
                .containsExactly("CHARGE_OUTSIDE_CYCLE from", "CHARGE_OUTSIDE_CYCLE to");
    }

    @Test
    void anAnswerThatIsAFileNamesItsNotices() {
        lock("06-01", "06-30");
        Response answer = upload(
                        "?ends=INCLUSIVE",
                        "id,client,service,amount,Notes,currency,from,to\n1,@,TV,3,x,EUR,2127-06-01,2127-06-30\n")
                .header("Accept", "text/csv")
                .send()
                .expect(200);

        assertThat(answer.header("Discount-Desk-Notices")).isEqualTo("IGNORED_COLUMN");
    }

    @Test
    void aWorkbookOfLinesCanBeSentAgainAndEveryListComesAsOne() {
        lock("06-01", "06-30");
        amount("GOODWILL", "5.00", "ONCE");
        api.put(
                        "/api/v1/bill-schedules/" + group,
                        Json.object().put("from", YEAR + "06-01").put("months", 1))
                .expect(201);
        byte[] previewed =
                workbook(api.request("POST", CHARGES + "?preview=true").json(Cycles.charges(june("007", "20.50"))));

        byte[] recorded = workbook(api.request("POST", CHARGES).bytes(ListDownload.WORKBOOK_TYPE, previewed));

        assertThat(rows(api.all(CHARGES + "?clientId=" + client), "id", "from", "to", "amount", "net"))
                .containsExactly("007 2127-06-01 2127-06-30 20.50 15.50");
        assertThat(api.request("POST", CHARGES)
                        .bytes(ListDownload.WORKBOOK_TYPE, recorded)
                        .send()
                        .expect(200)
                        .at("/repeated"))
                .isEqualTo("1");
        assertThat(sheet(CHARGES + "?clientId=" + client)).hasSize(2).isEqualTo(Workbooks.rowsOf(recorded));
        assertThat(sheet(CHARGES + "/totals?by=month&clientId=" + client))
                .last()
                .isEqualTo("STRING 2127-06, STRING EUR, NUMBER 1, NUMBER 20.50, NUMBER 5.00, NUMBER 15.50");
        assertThat(sheet("/api/v1/credits?clientId=" + client))
                .last(InstanceOfAssertFactories.STRING)
                .endsWith("STRING EUR, NUMBER 5.00, NUMBER 5.00, NUMBER 0.00");
        assertThat(sheet("/api/v1/bill-schedules")).anyMatch(row -> row.startsWith("STRING " + group));
        assertThat(sheet(Api.CYCLES + "?group=" + group))
                .last(InstanceOfAssertFactories.STRING)
                .contains("STRING LOCKED");
    }

    private List<String> sheet(String list) {
        return Workbooks.rowsOf(workbook(api.request("GET", list)));
    }

    private static byte[] workbook(Request request) {
        return request.header("Accept", ListDownload.WORKBOOK_TYPE)
                .send()
                .expect(200)
                .bytes();
    }

    private Request upload(String query, String file) {
        return api.request("POST", CHARGES + query)
                .bytes("text/csv", file.replace("@", client).getBytes(UTF_8));
    }
}
