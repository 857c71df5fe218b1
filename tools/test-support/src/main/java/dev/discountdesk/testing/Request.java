package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** One HTTP request in the making. Redirects are not followed, and any status is an answer. */
public final class Request {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(20))
            .build();

    private final String method;
    private final HttpRequest.Builder builder;
    private BodyPublisher body = BodyPublishers.noBody();

    Request(String method, URI uri) {
        this.method = method;
        this.builder = HttpRequest.newBuilder(uri).timeout(Duration.ofMinutes(2));
    }

    public Request header(String name, String value) {
        builder.setHeader(name, value);
        return this;
    }

    public Request preferWait(int seconds) {
        return header("Prefer", "wait=" + seconds);
    }

    public Request timeout(Duration timeout) {
        builder.timeout(timeout);
        return this;
    }

    /** A string is sent as it stands, well-formed or not; anything else goes through Jackson. */
    public Request json(Object value) {
        return bytes(
                "application/json",
                value instanceof String text
                        ? text.getBytes(UTF_8)
                        : Unchecked.get(() -> Json.MAPPER.writeValueAsBytes(value)));
    }

    public Request bytes(String contentType, byte[] content) {
        return body(BodyPublishers.ofByteArray(content)).header("Content-Type", contentType);
    }

    public Request body(BodyPublisher publisher) {
        body = publisher;
        return this;
    }

    /** Throws {@link UncheckedIOException} if no whole answer came. */
    public Response send() {
        return new Response(Unchecked.get(() -> HTTP.send(build(), BodyHandlers.ofByteArray())));
    }

    public CompletableFuture<Response> sendAsync() {
        return HTTP.sendAsync(build(), BodyHandlers.ofByteArray()).thenApply(Response::new);
    }

    private HttpRequest build() {
        return builder.method(method, body).build();
    }
}
