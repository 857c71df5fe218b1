package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CLIENTS;
import static dev.discountdesk.testing.Api.CYCLES;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Each test has two bill groups of its own, so all of them can use the year 2027. */
class BillGroupsIT {
    private final Api api = Stack.shared().api();
    private final String monthly = Api.uniqueId().toUpperCase(Locale.ROOT);
    private final String midMonth = Api.uniqueId().toUpperCase(Locale.ROOT);
    private final String client = Api.uniqueId();

    @Test
    void onlyTheCyclesOfOneGroupCannotOverlap() {
        JsonNode june = record(monthly, "2027-06-01", "2027-06-30");
        record(midMonth, "2027-06-15", "2027-07-14");

        Problems.expect(api.post(CYCLES, cycle(monthly, "2027-06-15", "2027-07-14")), 409, "BILL_CYCLE_OVERLAP");
        assertThat(api.all(CYCLES + "?group=" + monthly)).containsExactly(june);
    }

    @Test
    void aCycleCoversAClientOnlyOnItsDaysInTheGroup() {
        record(monthly, "2027-06-01", "2027-06-30");
        record(midMonth, "2027-05-15", "2027-06-14");
        put(client, monthly, "2027-06-21").expect(201);

        JsonNode refused = grant("2027-06-07", "2027-07-31");

        assertThat(refused.at("/violations/0/code").asText()).isEqualTo("OVERLAPS_BILL_CYCLE");
        assertThat(span(refused.at("/violations/0/suggestion"))).isEqualTo("2027-06-07 2027-06-20");
        assertThat(grant("2027-06-07", "2027-06-20").get("state").asText()).isEqualTo("VALIDATED");
    }

    @Test
    void aStatementHasALineForEachRunOfCoveredDaysOnWhicheverPage() {
        put(client, monthly, null).expect(201);
        put(client, midMonth, "2027-06-11").expect(200);
        put(client, monthly, "2027-06-21").expect(200);
        grant("2027-06-05", null);
        String statement = Cycles.pathOf(record(monthly, "2027-06-01", "2027-06-30")) + "/discounts";

        Response first = api.get(statement + "?limit=1").expect(200);
        Response second =
                api.get(statement + "?limit=1&after=" + first.at("/next")).expect(200);

        assertThat(span(first.json().at("/items/0"))).isEqualTo("2027-06-05 2027-06-10");
        assertThat(span(second.json().at("/items/0"))).isEqualTo("2027-06-21 2027-06-30");
        assertThat(second.json().hasNonNull("next")).isFalse();
        assertThat(api.all(Cycles.pathOf(record(midMonth, "2027-06-15", "2027-07-14")) + "/discounts"))
                .extracting(BillGroupsIT::span)
                .containsExactly("2027-06-15 2027-06-20");
        assertThat(api.decide(order(client, end("INTERNET", "LOYALTY", "2027-06-12")))
                        .at("/violations/0/detail")
                        .asText())
                .endsWith("It can be ended from 2027-07-01.");
    }

    @Test
    void aMoveIsFrozenByTheCyclesOfTheGroupThatItLeavesAndOfTheOneThatItJoins() {
        put(client, monthly, null).expect(201);
        record(monthly, "2027-06-01", "2027-06-30");
        JsonNode joined = record(midMonth, "2027-06-15", "2027-07-14");

        Response frozen = put(client, midMonth, "2027-06-01");

        Problems.expect(frozen, 409, "BILL_GROUP_FROZEN");
        assertThat(frozen.at("/suggestion/from")).isEqualTo("2027-07-15");
        Cycles.makeVoid(api, joined).expect(200);
        assertThat(put(client, midMonth, "2027-06-01").expect(409).at("/suggestion/from"))
                .isEqualTo("2027-07-01");
        put(client, midMonth, "2027-07-01").expect(200);
        assertThat(api.all(CLIENTS + "/" + client + "/bill-groups"))
                .containsExactly(
                        Json.object().put("group", monthly).put("to", "2027-06-30"),
                        Json.object().put("group", midMonth).put("from", "2027-07-01"));
        assertThat(api.all(CLIENTS + "?billGroup=" + midMonth))
                .extracting(each -> each.get("id").asText())
                .containsExactly(client);
        assertThat(api.all("/api/v1/bill-groups"))
                .contains(Json.object().put("group", midMonth).put("clients", 1));
    }

    @Test
    void sendingBackTheLatestPairOrLessChangesNothing() {
        Response created = put(client, monthly, "2027-06-07").expect(201);
        record(monthly, "2027-06-01", "2027-06-30");

        for (Response again :
                List.of(put(client, monthly, "2027-06-07"), put(client, monthly, null), put(client, null, null))) {
            assertThat(again.expect(200).json()).isEqualTo(created.json());
            assertThat(again.header("ETag")).isEqualTo(created.header("ETag"));
        }
        Problems.expect(put(client, null, "2027-06-01"), 409, "BILL_GROUP_FROZEN");
    }

    @Test
    void aClientCanBeDeletedUntilItHasADiscountOrHasBeenBilled() {
        record(monthly, "2027-05-01", "2027-05-31");
        String firstTag = put(client, monthly, null).expect(201).header("ETag");

        api.delete(CLIENTS + "/" + client).expect(204);

        api.get(CLIENTS + "/" + client).expect(404);
        assertThat(put(client, monthly, null).expect(201).header("ETag")).isNotEqualTo(firstTag);
        record(monthly, "2027-06-01", "2027-06-30");
        Problems.expect(api.delete(CLIENTS + "/" + client), 409, "BILL_GROUP_FROZEN");
        grant("2027-07-01", null);
        Problems.expect(api.delete(CLIENTS + "/" + client), 409, "CLIENT_HAS_DISCOUNTS");
    }

    @Test
    void aClientFileSetsAndMovesGroupsAllOrNothing() {
        String other = Api.uniqueId();
        importClients(client + ",Acme,EUR," + monthly + ",").expect(200);
        record(monthly, "2027-06-01", "2027-06-30");
        String newcomer = other + ",Globex,EUR," + midMonth + ",2027-06-15\n";

        Response frozen = importClients(newcomer + client + ",,," + midMonth + ",2027-06-15")
                .expect(400);

        assertThat(frozen.at("/errors/0/code") + " " + frozen.at("/errors/0/row"))
                .isEqualTo("BILL_GROUP_FROZEN 3");
        api.get(CLIENTS + "/" + other).expect(404);
        importClients(newcomer + client + ",,," + midMonth + ",2027-07-01").expect(200);
        assertThat(api.get(CLIENTS + "/" + other).at("/billedFrom")).isEqualTo("2027-06-15");
        assertThat(api.all(CLIENTS + "/" + client + "/bill-groups")).hasSize(2);
    }

    private Response importClients(String rows) {
        return api.request("POST", CLIENTS + "/import")
                .bytes("text/csv", ("client,name,currency,bill group,billed from\n" + rows + "\n").getBytes(UTF_8))
                .send();
    }

    private Response put(String id, @Nullable String group, @Nullable String from) {
        ObjectNode body = Json.object()
                .put("name", "Acme")
                .put("currency", "EUR")
                .put("billGroup", group)
                .put("billedFrom", from);
        body.putArray("services").addObject().put("code", "INTERNET");
        return api.put(CLIENTS + "/" + id, body);
    }

    private JsonNode grant(String from, @Nullable String to) {
        return api.decide(order(client, percent("INTERNET", "LOYALTY", "10", from, to)));
    }

    private JsonNode record(String group, String from, String to) {
        return api.post(CYCLES, cycle(group, from, to)).expect(201).json();
    }

    private static ObjectNode cycle(String group, String from, String to) {
        return Json.object().put("group", group).put("from", from).put("to", to);
    }

    private static String span(JsonNode period) {
        return period.path("from").asText() + " " + period.path("to").asText();
    }
}
