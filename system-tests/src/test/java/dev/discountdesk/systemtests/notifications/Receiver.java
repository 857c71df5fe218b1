package dev.discountdesk.systemtests.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A partner's webhook endpoint. It answers 204, except for the clients that a test has given another answer. */
final class Receiver implements AutoCloseable {
    /** One request, whatever it was answered. */
    record Hook(String path, Headers headers, String body, JsonNode event, Instant at) {
        String id() {
            return headers.getFirst("webhook-id");
        }

        String type() {
            return event().path("type").asText();
        }

        String client() {
            return event().at("/data/clientId").asText();
        }

        boolean isSignedWith(String secret) {
            return Unchecked.get(() -> {
                try {
                    new Webhook(secret).verify(body, HttpHeaders.of(headers, (name, value) -> true));
                    return true;
                } catch (WebhookVerificationException wrong) {
                    return false;
                }
            });
        }
    }

    @FunctionalInterface
    interface Answer {
        Answer ACCEPT = status(204);
        Answer NEVER = exchange -> {};

        void give(HttpExchange exchange) throws IOException;

        static Answer status(int status) {
            return exchange -> {
                exchange.sendResponseHeaders(status, -1);
                exchange.close();
            };
        }

        default Answer with(String header, String value) {
            return exchange -> {
                exchange.getResponseHeaders().add(header, value);
                give(exchange);
            };
        }
    }

    final String secret = newSecret();
    private final int port = StackOptions.freePort();
    private final List<Hook> hooks = new CopyOnWriteArrayList<>();
    private final Map<String, Answer> answerByClient = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Answer usual;
    private HttpServer server;

    Receiver(Answer usual) {
        this.usual = usual;
        start();
    }

    static String newSecret() {
        return "whsec_"
                + Base64.getEncoder()
                        .encodeToString(UUID.randomUUID().toString().getBytes(UTF_8));
    }

    String url() {
        return "http://127.0.0.1:" + port + "/hook";
    }

    void answer(String client, Answer answer) {
        answerByClient.put(client, answer);
    }

    List<Hook> all() {
        return List.copyOf(hooks);
    }

    List<Hook> about(String client) {
        return hooks.stream().filter(hook -> hook.client().equals(client)).toList();
    }

    List<Hook> awaitAbout(String client, int count) {
        return await(count + " webhooks about " + client)
                .atMost(Partner.DEADLINE)
                .until(() -> about(client), found -> found.size() >= count);
    }

    void start() {
        server = Unchecked.get(
                () -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0));
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            Hook hook = new Hook(
                    exchange.getRequestURI().getPath(),
                    exchange.getRequestHeaders(),
                    body,
                    Json.parse(body),
                    Instant.now());
            Answer answer = answerByClient.getOrDefault(hook.client(), usual);
            hooks.add(hook);
            answer.give(exchange);
        });
        server.start();
    }

    /** Cuts every connection, and frees the port. */
    void stop() {
        server.stop(0);
    }

    @Override
    public void close() {
        stop();
        threads.shutdownNow();
    }
}
