package dev.discountdesk.notification.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.discountdesk.notification.domain.Message;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * An event of a public topic.
 *
 * @param lane its topic and key
 * @param data JSON, exactly as it was published
 */
record CloudEvent(String lane, String id, String type, String source, Instant time, String data) {
    private static final Pattern PRINTABLE = Pattern.compile("[!-~]{1,255}");
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** Reads the binary mode, or throws an {@link IllegalArgumentException} that says what is wrong. */
    static CloudEvent of(ConsumerRecord<byte[], byte[]> record) {
        CloudEvent event = new CloudEvent(
                record.topic() + "/" + printable("its key", record.key()),
                attribute(record, "id"),
                attribute(record, "type"),
                attribute(record, "source"),
                time(attribute(record, "time")),
                record.value() == null ? "" : new String(record.value(), UTF_8));
        event.dataAs(Map.class);
        return event;
    }

    <T> T dataAs(Class<T> shape) {
        try {
            T value = JSON.readValue(data, shape);
            if (value == null) {
                throw new IllegalArgumentException("its data is null");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("its data is not JSON of the expected shape", e);
        }
    }

    /** The event in structured mode. */
    Message toMessage() {
        String body = JSON.createObjectNode()
                .put("specversion", "1.0")
                .put("id", id)
                .put("type", type)
                .put("source", source)
                .put("time", time.toString())
                .put("datacontenttype", "application/json")
                .putRawValue("data", new RawValue(data))
                .toString();
        return Message.ofEvent(id, lane, type, time, body);
    }

    private static String attribute(ConsumerRecord<byte[], byte[]> record, String name) {
        Header header = record.headers().lastHeader("ce_" + name);
        return printable("ce_" + name, header == null ? null : header.value());
    }

    private static String printable(String name, byte @Nullable [] bytes) {
        String text = bytes == null ? "" : new String(bytes, UTF_8);
        if (!PRINTABLE.matcher(text).matches()) {
            throw new IllegalArgumentException(name + " is not 1 to 255 printable characters");
        }
        return text;
    }

    private static Instant time(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("ce_time is not a timestamp", e);
        }
    }
}
