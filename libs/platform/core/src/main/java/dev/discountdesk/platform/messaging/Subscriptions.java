package dev.discountdesk.platform.messaging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.Topics;
import dev.discountdesk.platform.async.Detached;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Retry;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.request.Text;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Scope;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Header;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Takes a polled batch to its handler, and dead-letters what cannot be read. What is tried again is the handler's
 * decision. If it fails, the consumer closes and the replica is restarted, so nothing is lost.
 */
@Singleton
public class Subscriptions {
    private static final Logger LOG = Logger.getLogger(Subscriptions.class);
    private static final String REASON_HEADER = "dead-letter-reason";
    private static final int LIGHT_BYTES = 256 << 10;
    private static final int MAX_HELD_RECORDS = 500;
    private static final int USUAL_RECORD_BYTES = 2 << 10;

    /** Reads an event's data. */
    public interface Decoder<T> {
        /** Gives nothing for a type that is of no interest, and throws for data that cannot be read. */
        Optional<T> decode(String type, String json);
    }

    private final Publisher publisher;
    private final Detached detached;
    private final Tracer tracer;
    private final MeterRegistry metrics;

    Subscriptions(Publisher publisher, Detached detached, Tracer tracer, MeterRegistry metrics) {
        this.publisher = publisher;
        this.detached = detached;
        this.tracer = tracer;
        this.metrics = metrics;
    }

    /** The handler must be safe to run again on the same events. */
    public <T> Subscription<T> subscribe(
            String topic, Decoder<T> decoder, Function<List<Received<T>>, Uni<Void>> handler) {
        return new Subscription<>(topic, decoder, handler);
    }

    /** Decodes one topic's records and passes them to its handler. */
    public final class Subscription<T> {
        private final String topic;
        private final Decoder<T> decoder;
        private final Function<List<Received<T>>, Uni<Void>> handler;
        private final Counter deadLetterCount;
        private final Map<String, MergedPolls<ConsumerRecord<byte[], byte[]>>> byConsumer = new ConcurrentHashMap<>();

        private Subscription(String topic, Decoder<T> decoder, Function<List<Received<T>>, Uni<Void>> handler) {
            this.topic = topic;
            this.decoder = decoder;
            this.handler = handler;
            deadLetterCount = metrics.counter("discountdesk.dead.letters", "topic", topic);
        }

        /** Acknowledges the poll once it is handled, and completes when its consumer may pass on the next. */
        public Uni<Void> consume(KafkaRecordBatch<byte[], byte[]> poll) {
            IncomingKafkaRecordBatchMetadata<byte[], byte[]> metadata = metadataOf(poll);
            return byConsumer
                    .computeIfAbsent(
                            metadata.getChannel(),
                            unused -> new MergedPolls<>(Subscriptions::weightOf, MAX_HELD_RECORDS, this::process))
                    .add(
                            StreamSupport.stream(metadata.getRecords().spliterator(), false)
                                    .toList(),
                            () -> Uni.createFrom().completionStage(poll.ack()),
                            failure -> Uni.createFrom().completionStage(poll.nack(failure)));
        }

        private Uni<Void> process(List<ConsumerRecord<byte[], byte[]>> records) {
            return detached.run(() -> Offload.when(bytesOf(records) > LIGHT_BYTES, () -> sort(records))
                    .chain(batch -> handle(batch.readable()).chain(() -> sendDeadLetters(batch.deadLetters()))));
        }

        private Batch<T> sort(List<ConsumerRecord<byte[], byte[]>> records) {
            Batch<T> batch = new Batch<>(new ArrayList<>(), new ArrayList<>());
            for (ConsumerRecord<byte[], byte[]> record : records) {
                try {
                    decode(record)
                            .ifPresent(data ->
                                    batch.readable().add(new Received<>(data, header(record, Traces.HEADER))));
                } catch (RuntimeException unreadable) {
                    batch.deadLetters().add(deadLetter(record, unreadable));
                }
            }
            return batch;
        }

        private Optional<T> decode(ConsumerRecord<byte[], byte[]> record) {
            if (record.value() == null) {
                return Optional.empty();
            }
            String type = requireNonNull(header(record, Publisher.TYPE_HEADER), "The record has no ce_type header");
            return decoder.decode(type, new String(record.value(), StandardCharsets.UTF_8));
        }

        private Uni<Void> handle(List<Received<T>> events) {
            if (events.isEmpty()) {
                return Uni.createFrom().voidItem();
            }
            Span span = Traces.startBatch(tracer, topic, events);
            return Uni.createFrom()
                    .item(span::makeCurrent)
                    .chain((Scope scope) -> handler.apply(events).eventually(scope::close))
                    .eventually(() -> span.end());
        }

        private Uni<Void> sendDeadLetters(List<ProducerRecord<byte[], byte[]>> deadLetters) {
            if (deadLetters.isEmpty()) {
                return Uni.createFrom().voidItem();
            }
            return Slices.inTurn(deadLetters, this::sendDeadLetter)
                    .replaceWithVoid()
                    .invoke(() -> {
                        deadLetterCount.increment(deadLetters.size());
                        LOG.warnf("%d unreadable records went to %s", deadLetters.size(), Topics.deadLetterOf(topic));
                    });
        }

        /** One at a time, so that only a letter that is too large is cut. */
        private Uni<Void> sendDeadLetter(ProducerRecord<byte[], byte[]> letter) {
            return Retry.untilDone(
                    "send a dead letter",
                    () -> publisher
                            .send(List.of(letter))
                            .onFailure(RecordTooLargeException.class)
                            .recoverWithUni(() -> publisher.send(List.of(cutToFit(letter)))));
        }
    }

    private record Batch<T>(List<Received<T>> readable, List<ProducerRecord<byte[], byte[]>> deadLetters) {}

    @SuppressWarnings("unchecked") // Every consumer takes bytes.
    private static IncomingKafkaRecordBatchMetadata<byte[], byte[]> metadataOf(KafkaRecordBatch<byte[], byte[]> poll) {
        return poll.getMetadata(IncomingKafkaRecordBatchMetadata.class).orElseThrow();
    }

    /** A large record counts as several. */
    private static int weightOf(List<ConsumerRecord<byte[], byte[]>> records) {
        return (int) Math.max(records.size(), bytesOf(records) / USUAL_RECORD_BYTES);
    }

    private static long bytesOf(List<ConsumerRecord<byte[], byte[]>> records) {
        return records.stream().mapToLong(ConsumerRecord::serializedValueSize).sum();
    }

    private static ProducerRecord<byte[], byte[]> deadLetter(
            ConsumerRecord<byte[], byte[]> record, RuntimeException why) {
        ProducerRecord<byte[], byte[]> letter = new ProducerRecord<>(
                Topics.deadLetterOf(record.topic()),
                null,
                record.key(),
                record.value(),
                List.of(record.headers().toArray()));
        String reason = requireNonNullElse(why.getMessage(), "The data cannot be read");
        letter.headers().remove(REASON_HEADER).add(REASON_HEADER, Publisher.utf8(Text.excerpt(reason)));
        return letter;
    }

    /** A record that only just fitted its topic is too large once it has a reason, and must not block the partition. */
    private static ProducerRecord<byte[], byte[]> cutToFit(ProducerRecord<byte[], byte[]> letter) {
        byte[] start = Arrays.copyOf(letter.value(), Math.min(letter.value().length, LIGHT_BYTES));
        return new ProducerRecord<>(letter.topic(), null, letter.key(), start, letter.headers());
    }

    private static @Nullable String header(ConsumerRecord<byte[], byte[]> record, String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }
}
