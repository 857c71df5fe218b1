package dev.discountdesk.benchmark.monthend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One pricing call: a charge of 40.00 for June, for each of 5,000 clients in a row. */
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

    String json() {
        return clients()
                .mapToObj(client -> """
                        {"id":"INV-%d","clientId":"%s","service":"INTERNET","amount":"40.00","currency":"EUR"}""".formatted(client, clientId(client)))
                .collect(Collectors.joining(",", "{\"charges\":[", "]}"));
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
            String expected = client % 3 == 0 ? "35.00" : "36.00";
            if (!line.path("net").asText().equals(expected)) {
                throw new IllegalStateException(clientId(client) + " should pay " + expected + ", and got " + line);
            }
        });
    }

    private IntStream clients() {
        return IntStream.range(firstClient, firstClient + PER_CALL);
    }
}
