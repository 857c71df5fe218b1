package dev.discountdesk.billing.charges.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;

/** A biller with a bill group and a client of its own. Days are written as {@code 06-21}, and lie in {@link #YEAR}. */
@SuppressWarnings("NullAway.Init") // Quarkus and JUnit fill the fields.
abstract class BillerTest extends RouteTest {
    static final String CHARGES = "/api/v1/charges";
    /** No cycle of that year has begun. */
    static final String YEAR = "2127-";

    final String group = Api.uniqueId().toUpperCase(Locale.ROOT);
    DataSource database;
    StubbedClients clients;
    String client;
    Api api;

    @BeforeEach
    void addAClient() {
        clients = new StubbedClients(peers);
        client = clients.add(group);
        api = as("billing-run", "billing-admin");
    }

    JsonNode lock(String from, String to) {
        return recordCycle(from, to).expect(201).json();
    }

    Response recordCycle(String from, String to) {
        return api.post(
                Api.CYCLES,
                Json.object().put("group", group).put("from", YEAR + from).put("to", YEAR + to));
    }

    String percent(String type, String percent) {
        return clients.grant(client, item(type, "06-01").put("percent", percent));
    }

    String amount(String type, String amount, String per) {
        return clients.grant(
                client,
                item(type, "06-01").put("amount", amount).put("currency", "EUR").put("per", per));
    }

    static ObjectNode item(String type, String from) {
        return Json.object().put("service", "INTERNET").put("type", type).put("from", YEAR + from);
    }

    ObjectNode june(String id, String amount) {
        return charge(id, amount, "06-01", "06-30");
    }

    ObjectNode july(String id, String amount) {
        return charge(id, amount, "07-01", "07-31");
    }

    ObjectNode charge(String id, String amount, String from, String to) {
        return undated(id, amount).put("from", YEAR + from).put("to", YEAR + to);
    }

    ObjectNode undated(String id, String amount) {
        return Cycles.charge(client, "INTERNET", amount, "EUR").put("id", id);
    }

    Response send(String query, JsonNode... charges) {
        return api.post(CHARGES + query, Cycles.charges(charges));
    }

    /** The discounts of their lines. */
    List<String> record(JsonNode... charges) {
        return Json.texts(send("", charges).expect(200).json().get("lines"), "discount");
    }

    /** The ids of the client's lines. */
    List<String> listed(String filters) {
        return ids(api.all(CHARGES + "?clientId=" + client + filters));
    }

    static List<String> ids(List<JsonNode> lines) {
        return lines.stream().map(line -> line.get("id").asText()).toList();
    }

    static List<String> refusals(Response answer) {
        return Problems.codesAndPlaces(
                Problems.expect(answer, 422, "CHARGES_NOT_PRICEABLE").get("errors"));
    }

    /** The values of each entry, with a space between two. */
    static List<String> rows(List<JsonNode> entries, String... fields) {
        return entries.stream()
                .map(entry -> Stream.of(fields)
                        .map(field -> entry.path(field).asText("-"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
