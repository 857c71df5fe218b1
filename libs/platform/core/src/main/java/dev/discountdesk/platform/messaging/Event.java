package dev.discountdesk.platform.messaging;

import dev.discountdesk.platform.json.Json;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A CloudEvent on its way to a topic.
 *
 * @param id the same whenever this event is sent again
 * @param data JSON
 */
public record Event(
        String topic,
        String key,
        UUID id,
        String type,
        Instant time,
        String data,
        @Nullable String traceparent) {
    /** A new event, in the current trace. */
    public static Event of(String topic, Object key, String type, Instant time, Object data) {
        return new Event(topic, key.toString(), UUID.randomUUID(), type, time, Json.write(data), Traces.current());
    }
}
