package dev.discountdesk.notification.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;

/** Records as the consumers poll them. */
final class Events {
    private static final String TOPIC = "discount-orders.verdicts";

    private Events() {}

    static ConsumerRecord<byte[], byte[]> verdict(String client, String id, String data) {
        var record = new ConsumerRecord<>(TOPIC, 0, 0, client.getBytes(UTF_8), data.getBytes(UTF_8));
        Map.of(
                        "id",
                        id,
                        "type",
                        "OrderValidated",
                        "source",
                        "/test",
                        "time",
                        Instant.now().toString())
                .forEach((name, value) -> record.headers().add("ce_" + name, value.getBytes(UTF_8)));
        return record;
    }

    static ConsumerRecords<byte[], byte[]> batch(List<ConsumerRecord<byte[], byte[]>> records) {
        return new ConsumerRecords<>(Map.of(new TopicPartition(TOPIC, 0), records), Map.of());
    }
}
