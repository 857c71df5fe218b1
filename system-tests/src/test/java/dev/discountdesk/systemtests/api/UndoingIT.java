package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("full")
class UndoingIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final String client = api.newClient();
    private final int year = stack.claimYear();

    @Test
    void undoingAGrantAlsoEndsTheDaysThatAnotherReversalPutBack() {
        String grant = validated(
                amount("TV", "LOYALTY", "5", "EUR", day("01-01"), null).put("per", "MONTH"));
        Map<String, String> granted = days();
        String change = validated(
                end("TV", "LOYALTY", day("07-01")), percent("TV", "LOYALTY", "20", day("07-01"), day("09-30")));

        Response reversal = post(change + "/reverse").expect(201);
        assertThat(ORDERS + "/" + reversal.at("/reverses")).isEqualTo(change);
        assertThat(reversal.at("/state") + " " + reversal.at("/submission")).isEqualTo("DRAFT 0");
        assertThat(api.get(change).json().hasNonNull("reversedBy")).isFalse();
        assertThat(post(reversal.header("Location") + "/submit").at("/state")).isEqualTo("VALIDATED");
        assertThat(api.get(change).at("/reversedBy")).isEqualTo(reversal.at("/id"));
        assertThat(days()).isEqualTo(granted);
        Problems.expect(post(change + "/reverse"), 409, "ORDER_STATE_CONFLICT");

        assertThat(post(post(grant + "/reverse").expect(201).header("Location") + "/submit")
                        .at("/state"))
                .isEqualTo("VALIDATED");
        assertThat(api.discountsOf(client)).isEmpty();
    }

    @Test
    void billedDaysStayAndTheRefusalSuggestsWhatCanStillBeUndone() {
        String grant = validated(percent("TV", "LOYALTY", "10", day("01-01"), day("06-30")));
        api.recordCycle(day("01-01"), day("01-31"));
        String reversal = post(grant + "/reverse").expect(201).header("Location");

        JsonNode refused = post(reversal + "/submit").json();
        ObjectNode item = refused.at("/items/0").deepCopy();
        api.put(reversal, order(client, item.set("from", refused.at("/violations/0/suggestion/from"))))
                .expect(200);

        assertThat(post(reversal + "/submit").at("/state")).isEqualTo("VALIDATED");
        assertThat(api.discountsOf(client))
                .map(discount -> discount.get("to").asText())
                .containsExactly(day("01-31"));
        assertThat(ORDERS + "/" + api.get(grant).at("/reversedBy")).isEqualTo(reversal);
    }

    @Test
    void whatAVoidCycleKeptFromBeingUndoneComesBackWithASecondReversal() {
        validated(percent("TV", "LOYALTY", "10", day("01-01"), day("06-30")));
        Map<String, String> granted = days();
        String change = validated(
                end("TV", "LOYALTY", day("03-01")), percent("TV", "LOYALTY", "20", day("03-01"), day("06-30")));
        String march = Cycles.pathOf(api.recordCycle(day("03-01"), day("03-31")));
        Response reversal = post(change + "/reverse").expect(201);
        JsonNode[] fromApril = reversal.json()
                .get("items")
                .valueStream()
                .map(item -> ((ObjectNode) item).put("from", day("04-01")))
                .toArray(JsonNode[]::new);
        api.put(reversal.header("Location"), order(client, fromApril)).expect(200);
        assertThat(post(reversal.header("Location") + "/submit").at("/state")).isEqualTo("VALIDATED");

        api.post(march + "/void", Map.of("reason", "Billed too early")).expect(200);
        post(post(change + "/reverse").expect(201).header("Location") + "/submit");

        assertThat(days()).isEqualTo(granted);
    }

    @Test
    void anOrderWithNoEffectOrNoneLeftIsNotReversed() {
        String grant = validated(percent("TV", "LOYALTY", "10", day("01-01"), day("06-30")));
        validated(end("TV", "LOYALTY", day("01-01")), percent("TV", "LOYALTY", "15", day("01-01"), day("06-30")));
        JsonNode refused = api.decide(order(client, end("TV", "OTHER", day("01-01"))));

        Problems.expect(post(grant + "/reverse"), 409, "ORDER_NOT_REVERSIBLE");
        Problems.expect(post(refused.at("/links/self/href").asText() + "/reverse"), 409, "ORDER_STATE_CONFLICT");
    }

    @Test
    void endedDaysThatWereNotRecordedAreNotGuessed() throws SQLException {
        validated(percent("TV", "LOYALTY", "10", day("01-01"), day("06-30")));
        JsonNode anImport =
                decideFile("client,service,type,action,from\n" + client + ",TV,LOYALTY,END," + day("03-01"));
        String id = anImport.get("id").asText();
        try (Connection orders = stack.database("orders");
                Statement asTheRelease = orders.createStatement()) {
            asTheRelease.execute("update discount_order set ended = null where import_id = '" + id + "'");
        }
        JsonNode order = api.all(ORDERS + "?importId=" + id).get(0);

        assertThat(order.get("links").has("reverse")).isFalse();
        Problems.expect(post(order.at("/links/self/href").asText() + "/reverse"), 409, "ORDER_NOT_REVERSIBLE");
        Problems.expect(api.get(ORDERS + "/imports/" + id + "/reversal"), 409, "ORDER_NOT_REVERSIBLE");
    }

    @Test
    void randomImportsUndoneLatestFirstLeaveEveryDayAsItWas() {
        Random random = new Random(14);
        Deque<JsonNode> imports = new ArrayDeque<>();
        Deque<Map<String, String>> before = new ArrayDeque<>();
        for (int rows : List.of(20, 700, 40)) {
            before.push(days());
            imports.push(decideFile(Stream.generate(() -> randomRow(random))
                    .limit(rows)
                    .collect(Collectors.joining("\n", "client,service,type,action,percent,from,to\n", ""))));
            assertThat(days()).isNotEqualTo(before.peek());
        }

        for (JsonNode anImport : imports) {
            String path = ORDERS + "/imports/" + anImport.get("id").asText() + "/reversal";
            assertThat(decideFile(api.get(path).expect(200).text())
                            .get("invalid")
                            .asInt())
                    .isZero();
            assertThat(days()).isEqualTo(before.pop());
            Problems.expect(api.get(path), 409, "ORDER_NOT_REVERSIBLE");
        }
    }

    @Test
    void aVerdictThatIsPublishedAgainStillTellsTheEndedDays() {
        validated(percent("TV", "LOYALTY", "10", day("01-01"), day("06-30")));
        validated(end("TV", "LOYALTY", day("03-01")));
        Topics topics = stack.topics();

        topics.send(
                Topics.SUBMITTED,
                topics.awaitEvents(Topics.SUBMITTED, client, 2).get(1));

        assertThat(topics.awaitEvents(Topics.VERDICTS, client, 3).subList(1, 3))
                .map(verdict -> verdict.data().at("/endedDays/0/from").asText() + " "
                        + verdict.data().at("/endedDays/0/to").asText())
                .containsOnly(day("03-01") + " " + day("06-30"));
    }

    private String randomRow(Random random) {
        LocalDate from = LocalDate.ofYearDay(year, random.nextInt(1, 120));
        String track = client + ",TV,TYPE-" + random.nextInt(3);
        return random.nextInt(3) == 0
                ? track + ",END,," + from + ","
                : track + ",ADD," + random.nextInt(1, 50) + "," + from + "," + from.plusDays(random.nextInt(30));
    }

    private JsonNode decideFile(String file) {
        Response answer = api.request("POST", ORDERS + "/import")
                .preferWait(30)
                .bytes("text/csv", file.getBytes(UTF_8))
                .send()
                .expect(202);
        assertThat(answer.at("/pending")).isEqualTo("0");
        return answer.json();
    }

    /** The value on each track and day of the year. */
    private Map<String, String> days() {
        Map<String, String> days = new TreeMap<>();
        for (JsonNode discount : api.discountsOf(client)) {
            LocalDate last = LocalDate.parse(discount.path("to").asText(day("12-31")));
            LocalDate.parse(discount.get("from").asText())
                    .datesUntil(last.plusDays(1))
                    .forEach(day -> days.put(
                            discount.get("service") + " " + discount.get("type") + " " + day,
                            discount.path("percent") + " " + discount.path("amount") + " " + discount.path("per")));
        }
        return days;
    }

    private String validated(JsonNode... items) {
        JsonNode order = api.decide(order(client, items));
        assertThat(order.get("state").asText()).as("%s", order).isEqualTo("VALIDATED");
        return order.at("/links/self/href").asText();
    }

    private Response post(String path) {
        return api.request("POST", path).preferWait(30).send();
    }

    private String day(String monthAndDay) {
        return year + "-" + monthAndDay;
    }
}
