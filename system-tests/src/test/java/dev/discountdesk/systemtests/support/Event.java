package dev.discountdesk.systemtests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** A Kafka record. A null value is a tombstone. */
public record Event(@Nullable String key, Map<String, String> headers, byte @Nullable [] value) {

    static Event of(ConsumerRecord<String, byte[]> received) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (Header header : received.headers()) {
            headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8));
        }
        return new Event(received.key(), headers, received.value());
    }

    public String id() {
        return headers.getOrDefault("ce_id", "");
    }

    public String type() {
        return headers.getOrDefault("ce_type", "");
    }

    public String text() {
        return value == null ? "" : new String(value, UTF_8);
    }

    public JsonNode data() {
        return Json.parse(text());
    }

    public Event withHeader(String name, String text) {
        Map<String, String> changed = new LinkedHashMap<>(headers);
        changed.put(name, text);
        return new Event(key, changed, value);
    }

    public Event withData(Object data) {
        return new Event(key, headers, data.toString().getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "%s %s %.500s".formatted(key, headers, text());
    }
}
