package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Stands in for the services that the one under test calls. A call that has no stub gets 503. */
public final class StubService implements AutoCloseable {
    private static final String FORMAT = "Discount-Desk-Format";

    private final Map<String, Function<Call, Answer>> stubs = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server =
            Unchecked.get(() -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));

    /** {@code formats} is the one that the call needs and the newest that its caller reads, as in {@code 2/3}. */
    public record Call(URI uri, String body, String formats) {
        public JsonNode json() {
            return Json.parse(body);
        }
    }

    public record Answer(int status, String json) {
        public static Answer ok(Object json) {
            return new Answer(200, json.toString());
        }
    }

    public StubService() {
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /**
     * Replaces the stub of that operation.
     *
     * @param operation a pattern for the method and the path, such as {@code POST /internal/previews}
     */
    public void on(String operation, Function<Call, Answer> stub) {
        stubs.put(operation, stub);
    }

    public void reset() {
        stubs.clear();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Call call = new Call(
                    exchange.getRequestURI(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                    exchange.getRequestHeaders().getFirst(FORMAT) + "/"
                            + exchange.getRequestHeaders().getFirst("Discount-Desk-Reads"));
            String operation = exchange.getRequestMethod() + " " + call.uri().getPath();
            Answer answer = stubs.entrySet().stream()
                    .filter(stub -> operation.matches(stub.getKey()))
                    .findFirst()
                    .map(stub -> stub.getValue().apply(call))
                    .orElse(new Answer(503, "{}"));
            Optional.ofNullable(exchange.getRequestHeaders().getFirst(FORMAT))
                    .ifPresent(format -> exchange.getResponseHeaders().add(FORMAT, format));
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            byte[] body = answer.json().getBytes(UTF_8);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
