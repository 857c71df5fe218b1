package dev.discountdesk.systemtests.console;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Stands between a console and the real API, and fails the calls under one path in the way that a test asks for. */
final class FlakyLink implements AutoCloseable {

    enum Fault {
        NONE,
        DROPS_THE_REQUEST,
        LOSES_THE_ANSWER,
        BREAKS_OFF_A_CSV,
        /** Answers as a service does that needs billing-service while that is down. */
        MISSES_BILLING,
        /** Answers as the API does a moment before the last verdict is in. */
        HOLDS_BACK_A_VERDICT
    }

    private final Api api;
    private final HttpServer server;
    private final Set<String> authorizations = ConcurrentHashMap.newKeySet();
    private volatile Fault fault = Fault.NONE;
    private volatile String faultyPath = "";

    FlakyLink(Api api) {
        this.api = api;
        server = Unchecked.get(() -> HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0));
        server.createContext("/", this::relay);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    void fail(String path, Fault how) {
        faultyPath = path;
        fault = how;
    }

    /** Every value of the Authorization header so far, and an empty one for a call without it. */
    Set<String> authorizations() {
        return authorizations;
    }

    void mend() {
        fault = Fault.NONE;
    }

    /** The server hangs up on an exchange whose handler throws. */
    private void relay(HttpExchange exchange) throws IOException {
        authorizations.add(Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), ""));
        Fault now = exchange.getRequestURI().getPath().startsWith(faultyPath) ? fault : Fault.NONE;
        hangUpIf(now == Fault.DROPS_THE_REQUEST);
        if (now == Fault.MISSES_BILLING) {
            answerUnavailable(exchange, "billing-service cannot be reached. Try again shortly.");
            return;
        }
        Response answer = forward(exchange);
        hangUpIf(now == Fault.LOSES_THE_ANSWER);
        for (String name : List.of("Content-Type", "ETag")) {
            answer.headers(name).forEach(value -> exchange.getResponseHeaders().add(name, value));
        }
        exchange.sendResponseHeaders(answer.status(), 0);
        exchange.getResponseBody().write(now == Fault.HOLDS_BACK_A_VERDICT ? undecided(answer) : answer.bytes());
        exchange.getResponseBody().flush();
        hangUpIf(now == Fault.BREAKS_OFF_A_CSV
                && "text/csv".equals(exchange.getRequestHeaders().getFirst("Accept")));
        exchange.close();
    }

    private static void answerUnavailable(HttpExchange exchange, String detail) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", "application/problem+json");
        exchange.sendResponseHeaders(503, 0);
        String problem = "{\"status\": 503, \"title\": \"Unavailable\", \"detail\": \"" + detail + "\"}";
        exchange.getResponseBody().write(problem.getBytes(StandardCharsets.UTF_8));
        exchange.close();
    }

    private Response forward(HttpExchange exchange) throws IOException {
        Request request = api.request(
                exchange.getRequestMethod(), exchange.getRequestURI().toString());
        for (String name : List.of("Accept", "Content-Type", "Idempotency-Key", "If-Match")) {
            exchange.getRequestHeaders().getOrDefault(name, List.of()).forEach(value -> request.header(name, value));
        }
        return request.body(BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()))
                .send();
    }

    private static byte[] undecided(Response answer) {
        return answer.text()
                .replace("\"state\":\"VALIDATED\"", "\"state\":\"DRAFT\"")
                .replace("\"pending\":0", "\"pending\":1")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static void hangUpIf(boolean faulty) throws IOException {
        if (faulty) {
            throw new IOException("The link is down");
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
