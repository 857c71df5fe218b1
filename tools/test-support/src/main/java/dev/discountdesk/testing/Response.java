package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An HTTP answer, read to its end. */
public final class Response {
    private final HttpResponse<byte[]> raw;

    Response(HttpResponse<byte[]> raw) {
        this.raw = raw;
    }

    public int status() {
        return raw.statusCode();
    }

    public @Nullable String header(String name) {
        return raw.headers().firstValue(name).orElse(null);
    }

    public List<String> headers(String name) {
        return raw.headers().allValues(name);
    }

    public byte[] bytes() {
        return raw.body();
    }

    public String text() {
        return new String(raw.body(), UTF_8);
    }

    public JsonNode json() {
        return Json.parse(text());
    }

    /** The text at a JSON pointer such as {@code /errors/0/code}; empty if nothing is there. */
    public String at(String pointer) {
        return json().at(pointer).asText();
    }

    /** Fails, showing the request and the body, unless the status is one of these. */
    public Response expect(int... statuses) {
        if (IntStream.of(statuses).noneMatch(expected -> expected == status())) {
            throw new AssertionError("Expected " + Arrays.toString(statuses) + " but " + this);
        }
        return this;
    }

    @Override
    public String toString() {
        return "%s %s answered %d: %.2000s".formatted(raw.request().method(), raw.uri(), status(), text());
    }
}
