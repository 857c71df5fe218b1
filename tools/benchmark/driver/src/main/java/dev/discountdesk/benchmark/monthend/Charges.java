package dev.discountdesk.benchmark.monthend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.benchmark.rig.Script;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One call: a charge of 40.00 for a month, for each of 5,000 clients in a row. */
record Charges(int firstClient) {
    static final String IN_JUNE = "from_day <= '2027-06-30' and (to_day is null or to_day >= '2027-06-01')";

    private static final int PER_CALL = 5000;
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Charges> forClients(int clients) {
        return IntStream.range(0, clients / PER_CALL)
                .mapToObj(call -> new Charges(call * PER_CALL))
                .toList();
    }

    static String clientId(int number) {
        return "C" + (10_000_000 + number);
    }

    /** In whole euros: 5.00 for every third client, and 10 percent for the others. */
    static int discountOf(int client) {
        return client % 3 == 0 ? 5 : 4;
    }

    /** For pricing, which takes the days from its cycle. */
    String json() {
        return json("INV", "");
    }

    String json(String invoices, YearMonth month) {
        return json(
                invoices + "-" + month,
                ",\"from\":\"%s\",\"to\":\"%s\"".formatted(month.atDay(1), month.atEndOfMonth()));
    }

    private String json(String invoice, String days) {
        return clients()
                .mapToObj(client -> """
                        {"id":"%s-%d","clientId":"%s","service":"INTERNET","amount":"40.00","currency":"EUR"%s}""".formatted(invoice, client, clientId(client), days))
                .collect(Collectors.joining(",", "{\"charges\":[", "]}"));
    }

    /** Joins these charges to their discounts, and inserts the lines and their parts. */
    String recordingSql(String invoices, YearMonth month) {
        return Script.read("month-end/record")
                .replace(":invoices", invoices)
                .replace(":from", month.atDay(1).toString())
                .replace(":to", month.atEndOfMonth().toString())
                .replace(":clients", clients().mapToObj(Charges::clientId).collect(Collectors.joining(",", "{", "}")));
    }

    /** Fetches the discounts that these charges meet. The planner would scan the table, which takes much longer. */
    String sql() {
        return clients()
                .mapToObj(Charges::clientId)
                .collect(Collectors.joining(
                        ",",
                        "set enable_seqscan = off; select * from discount where client_id = any('{",
                        "}') and service = 'INTERNET' and " + IN_JUNE + ";\n"));
    }

    void check(String answer) throws IOException {
        JsonNode lines = JSON.readTree(answer).required("lines");
        clients().forEach(client -> {
            JsonNode line = lines.path(client - firstClient);
            String expected = (40 - discountOf(client)) + ".00";
            if (!line.path("net").asText().equals(expected)) {
                throw new IllegalStateException(clientId(client) + " should pay " + expected + ", and got " + line);
            }
        });
    }

    private IntStream clients() {
        return IntStream.range(firstClient, firstClient + PER_CALL);
    }
}
