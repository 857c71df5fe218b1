package dev.discountdesk.localstack.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;

/** The calls that load the sample, each of them safe to repeat. */
final class DemoApi {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int ATTEMPTS = 5;
    private static final Duration PAUSE = Duration.ofSeconds(2);

    /** What an earlier load, or somebody's work since then, has left in the way. It stays as it is. */
    private static final Set<String> THERE_ALREADY =
            Set.of("IDEMPOTENCY_KEY_REUSED", "BILL_CYCLE_OVERLAP", "OFF_SCHEDULE");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI frontDoor;

    DemoApi(URI frontDoor) {
        this.frontDoor = frontDoor;
    }

    private record Answer(int status, JsonNode body) {

        boolean awaitsVerdict() {
            return body.path("state").asText().equals("DRAFT") && body.hasNonNull("submittedAt");
        }
    }

    void putClient(String id, JsonNode client) throws IOException, InterruptedException {
        send(request("PUT", "clients/" + id, client));
    }

    /** A policy that somebody has set stays as it is. */
    void putFirstPolicy(JsonNode policy) throws IOException, InterruptedException {
        if (send(request("PUT", "discount-policy", policy).GET()).body().isEmpty()) {
            send(request("PUT", "discount-policy", policy));
        }
    }

    void saveDraft(JsonNode order) throws IOException, InterruptedException {
        send(create("discount-orders?submit=false", order));
    }

    void submitAndAwaitVerdict(JsonNode order) throws IOException, InterruptedException {
        HttpRequest.Builder request = create("discount-orders", order).header("Prefer", "wait=20");
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (!send(request).awaitsVerdict()) {
                return;
            }
        }
        throw new IOException("The sample order " + order.path("reference") + " got no verdict.");
    }

    /** Returns the cycle's id if this call is the one that recorded it. */
    Optional<String> recordCycle(YearMonth month) throws IOException, InterruptedException {
        return recordCycle(JSON.createObjectNode()
                .put("from", month.atDay(1).toString())
                .put("to", month.atEndOfMonth().toString()));
    }

    Optional<String> recordCycle(JsonNode period) throws IOException, InterruptedException {
        Answer answer = send(request("POST", "bill-cycles", period));
        return answer.status() == 201 ? Optional.of(answer.body().path("id").asText()) : Optional.empty();
    }

    void putSchedule(String group, JsonNode schedule) throws IOException, InterruptedException {
        send(request("PUT", "bill-schedules/" + group, schedule));
    }

    void recordCharges(JsonNode charges) throws IOException, InterruptedException {
        send(request("POST", "charges", charges));
    }

    void voidCycle(String id, String reason) throws IOException, InterruptedException {
        send(request(
                "POST", "bill-cycles/" + id + "/void", JSON.createObjectNode().put("reason", reason)));
    }

    private HttpRequest.Builder create(String path, JsonNode order) {
        return request("POST", path, order)
                .header("Idempotency-Key", "demo-" + order.path("reference").asText());
    }

    private HttpRequest.Builder request(String method, String path, JsonNode body) {
        return HttpRequest.newBuilder(frontDoor.resolve("/api/v1/" + path))
                .timeout(Duration.ofSeconds(45))
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofString(body.toString()));
    }

    private Answer send(HttpRequest.Builder builder) throws IOException, InterruptedException {
        HttpRequest request = builder.build();
        HttpResponse<String> response = http.send(request, BodyHandlers.ofString());
        for (int attempt = 1; attempt < ATTEMPTS && response.statusCode() >= 502; attempt++) {
            Thread.sleep(PAUSE.toMillis());
            response = http.send(request, BodyHandlers.ofString());
        }
        boolean isJson =
                response.headers().firstValue("Content-Type").orElse("").contains("json");
        Answer answer = new Answer(response.statusCode(), isJson ? JSON.readTree(response.body()) : JSON.missingNode());
        boolean discardedSince = answer.status() == 410;
        if (answer.status() < 300
                || discardedSince
                || THERE_ALREADY.contains(answer.body().path("code").asText())) {
            return answer;
        }
        throw new IOException("%s %s answered %d: %s"
                .formatted(request.method(), request.uri().getPath(), answer.status(), response.body()));
    }
}
