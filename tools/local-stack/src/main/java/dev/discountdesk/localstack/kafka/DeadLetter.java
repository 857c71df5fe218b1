package dev.discountdesk.localstack.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** A record that a consumer set aside. */
record DeadLetter(ConsumerRecord<byte[], byte[]> stored) {
    private static final String OWN_HEADERS = "dead-letter-";

    /** JSON keeps control characters in a stranger's bytes away from the operator's terminal. */
    record Shown(
            String position,
            String at,
            @Nullable String key,
            Map<String, String> headers,
            @Nullable String value) {}

    String position() {
        return stored.partition() + ":" + stored.offset();
    }

    Shown shown() {
        Map<String, String> headers = new LinkedHashMap<>();
        stored.headers().forEach(header -> headers.put(header.key(), requireNonNullElse(text(header.value()), "")));
        return new Shown(
                position(),
                Instant.ofEpochMilli(stored.timestamp()).toString(),
                text(stored.key()),
                headers,
                text(stored.value()));
    }

    /** The record as it first arrived. */
    ProducerRecord<byte[], byte[]> original(String topic) {
        var original = new ProducerRecord<>(topic, stored.key(), stored.value());
        for (Header header : stored.headers()) {
            if (!header.key().startsWith(OWN_HEADERS)) {
                original.headers().add(header);
            }
        }
        return original;
    }

    private static @Nullable String text(byte @Nullable [] bytes) {
        return bytes == null ? null : new String(bytes, UTF_8);
    }
}
