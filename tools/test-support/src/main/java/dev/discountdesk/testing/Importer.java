package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Sends files to the two import endpoints, and reads what became of them. */
public record Importer(Api api) {
    public static final String CLIENTS = Api.CLIENTS + "/import";
    public static final String ORDERS = Api.ORDERS + "/import";

    public Request request(String path, byte[] file) {
        boolean isWorkbook = file.length > 1 && file[0] == 'P' && file[1] == 'K';
        return api.request("POST", path)
                .bytes(
                        isWorkbook ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" : "text/csv",
                        file);
    }

    public Response send(String path, byte[] file) {
        return request(path, file).send();
    }

    public Response send(String path, String file) {
        return send(path, file.getBytes(UTF_8));
    }

    /** Imports orders, and gives the counts once none is pending. */
    public JsonNode decide(byte[] file) {
        return awaitDecided(send(ORDERS, file).expect(202).json());
    }

    public JsonNode decide(String file) {
        return decide(file.getBytes(UTF_8));
    }

    public JsonNode awaitDecided(JsonNode anImport) {
        return await("the last verdict of " + anImport)
                .atMost(Duration.ofMinutes(5))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> progress(anImport, 30), now -> now.get("pending").asInt() == 0);
    }

    public JsonNode progress(JsonNode anImport, int waitSeconds) {
        return api.request("GET", path(anImport))
                .preferWait(waitSeconds)
                .send()
                .expect(200)
                .json();
    }

    public String result(JsonNode anImport) {
        return api.get(path(anImport) + "/result").expect(200).text();
    }

    public List<CSVRecord> resultRows(JsonNode anImport) {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        return Unchecked.get(() -> CSVParser.parse(result(anImport), format).getRecords());
    }

    /** In file order. */
    public List<JsonNode> ordersOf(JsonNode anImport) {
        return resultRows(anImport).stream()
                .map(row -> row.get("orderId"))
                .distinct()
                .map(id -> api.get(Api.ORDERS + "/" + id).expect(200).json())
                .toList();
    }

    public static String path(JsonNode anImport) {
        return Api.ORDERS + "/imports/" + anImport.get("id").asText();
    }

    /** The counts that are not zero, such as "2 orders, 2 validated". */
    public static String counts(JsonNode answer) {
        return Stream.of("orders", "pending", "validated", "invalid", "skipped", "created", "updated")
                .filter(count -> answer.path(count).asInt() != 0)
                .map(count -> answer.get(count) + " " + count)
                .collect(Collectors.joining(", "));
    }

    /** The errors of a refused file, each such as "2 percent OUT_OF_RANGE". */
    public static List<String> errors(Response refusal) {
        assertThat(refusal.expect(400).header("Content-Type")).startsWith("application/problem+json");
        assertThat(Json.texts(refusal.json().get("errors"), "detail")).doesNotContain("");
        return lines(refusal.json().get("errors"), "row", "column", "code");
    }

    /** For each element, those of these fields that it has. */
    public static List<String> lines(Iterable<JsonNode> elements, String... fields) {
        List<String> lines = new ArrayList<>();
        elements.forEach(element -> lines.add(Stream.of(fields)
                .filter(element::hasNonNull)
                .map(field -> element.get(field).asText())
                .collect(Collectors.joining(" "))));
        return lines;
    }
}
