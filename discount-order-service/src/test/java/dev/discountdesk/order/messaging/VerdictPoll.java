package dev.discountdesk.order.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.platform.json.Json;
import io.smallrye.reactive.messaging.kafka.KafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Metadata;

/** One poll of the verdicts' topic, as the Kafka connector hands it to the consumer. */
public final class VerdictPoll implements KafkaRecordBatch<byte[], byte[]> {
    private final List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
    private final CompletableFuture<Void> acknowledged = new CompletableFuture<>();

    public VerdictPoll with(Verdict verdict) {
        return with(verdict.eventType(), Json.write(verdict));
    }

    VerdictPoll with(String type, String json) {
        ConsumerRecord<byte[], byte[]> record =
                new ConsumerRecord<>(Topics.VERDICTS, 0, records.size(), new byte[0], json.getBytes(UTF_8));
        record.headers().add("ce_type", type.getBytes(UTF_8));
        records.add(record);
        return this;
    }

    /** Returns once the consumer has acknowledged the poll. */
    public void deliverTo(VerdictConsumer consumer) {
        consumer.consume(this).await().atMost(Duration.ofSeconds(30));
        acknowledged.orTimeout(30, TimeUnit.SECONDS).join();
    }

    @Override
    public Metadata getMetadata() {
        ConsumerRecords<byte[], byte[]> polled =
                new ConsumerRecords<>(Map.of(new TopicPartition(Topics.VERDICTS, 0), records), Map.of());
        return Metadata.of(new IncomingKafkaRecordBatchMetadata<>(polled, List.of(), "verdicts", 0, Map.of(), 1));
    }

    @Override
    public CompletionStage<Void> ack() {
        acknowledged.complete(null);
        return acknowledged;
    }

    @Override
    public List<byte[]> getPayload() {
        return records.stream().map(ConsumerRecord::value).toList();
    }

    @Override
    public List<KafkaRecord<byte[], byte[]>> getRecords() {
        throw new UnsupportedOperationException("The consumer reads the records from the metadata.");
    }

    @Override
    public Iterator<KafkaRecord<byte[], byte[]>> iterator() {
        return getRecords().iterator();
    }

    @Override
    public Map<TopicPartition, KafkaRecord<byte[], byte[]>> getLatestOffsetRecords() {
        throw new UnsupportedOperationException("Only the connector commits offsets.");
    }
}
