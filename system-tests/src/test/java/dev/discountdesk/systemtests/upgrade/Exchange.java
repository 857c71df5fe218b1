package dev.discountdesk.systemtests.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A request that changes nothing, with the answer that the release gave. */
record Exchange(Call call, int status, @Nullable String etag, String answer) {

    record Call(
            String method,
            String path,
            Map<String, String> headers,
            @Nullable String body) {
        static Call get(String path) {
            return new Call("GET", path, Map.of(), null);
        }

        static Call of(String method, String path, Object body) {
            String type = body instanceof JsonNode ? "application/json" : "text/csv";
            return new Call(method, path, Map.of("Content-Type", type), body.toString());
        }

        Call with(String header, String value) {
            Map<String, String> more = new TreeMap<>(headers);
            more.put(header, value);
            return new Call(method, path, more, body);
        }

        Response send(Api api) {
            Request request = api.request(method, path);
            headers.forEach(request::header);
            return (body == null ? request : request.bytes(headers.get("Content-Type"), body.getBytes(UTF_8))).send();
        }
    }

    static Exchange record(Call call, Api api) {
        Response response = call.send(api);
        return new Exchange(call, response.status(), response.header("ETag"), response.text());
    }

    /** What this has that the later one lacks. That may have more fields, and more columns at the end of a row. */
    List<String> lostIn(Exchange later) {
        List<String> lost = new ArrayList<>();
        if (status != later.status || (etag != null && !etag.equals(later.etag))) {
            lost.add("%d %s became %d %s: %.300s".formatted(status, etag, later.status, later.etag, later.answer));
        } else if (status >= 400) {
            compare(
                    "/code",
                    Json.parse(answer).path("code"),
                    Json.parse(later.answer).path("code"),
                    lost);
        } else if (answer.startsWith("{")) {
            compare("", Json.parse(answer), Json.parse(later.answer), lost);
        } else if (!hasAllColumns(later.answer.lines().toList())) {
            lost.add(answer + " became " + later.answer);
        }
        return lost.stream()
                .map(loss -> call.method() + " " + call.path() + ": " + loss)
                .toList();
    }

    private boolean hasAllColumns(List<String> laterRows) {
        List<String> rows = answer.lines().toList();
        return rows.size() == laterRows.size()
                && IntStream.range(0, rows.size())
                        .allMatch(row -> (laterRows.get(row) + ",").startsWith(rows.get(row) + ","));
    }

    private static void compare(String pointer, JsonNode earlier, JsonNode later, List<String> lost) {
        if (earlier.isObject() && later.isObject()) {
            earlier.forEachEntry((field, value) -> compare(pointer + "/" + field, value, later.path(field), lost));
        } else if (earlier.isArray() && later.isArray() && earlier.size() == later.size()) {
            IntStream.range(0, earlier.size())
                    .forEach(index -> compare(pointer + "/" + index, earlier.get(index), later.get(index), lost));
        } else if (!earlier.equals(later)) {
            lost.add(pointer + " was " + earlier + " and is " + later);
        }
    }
}
