package dev.discountdesk.platform.messaging;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import dev.discountdesk.platform.async.Reply;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Sends lists of records so that a later one never gets through in place of an earlier one: it stops at the first
 * that the producer will not take, and those that it has taken never expire.
 */
@Singleton
public class Publisher {
    static final String TYPE_HEADER = "ce_type";

    /** The operator's settings replace these. */
    private static final Map<String, Object> DEFAULTS = Map.ofEntries(
            // Each list is flushed, so this adds no delay. At 0, a list would be split over many requests.
            entry(ProducerConfig.LINGER_MS_CONFIG, 1_000),
            entry(ProducerConfig.BATCH_SIZE_CONFIG, 64 << 10),
            entry(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 10_000),
            entry(ProducerConfig.MAX_BLOCK_MS_CONFIG, 3_000),
            entry(ProducerConfig.ENABLE_METRICS_PUSH_CONFIG, false),
            entry(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, 16 << 20));

    /** Without these an event could be lost, or overtaken. */
    private static final Map<String, Object> FIXED = Map.ofEntries(
            entry(ProducerConfig.ACKS_CONFIG, "all"),
            entry(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true),
            entry(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE));

    private final Supplier<Producer<byte[], byte[]>> producers;
    private final String source;
    // Handing a record to the producer can block, on metadata or on a full buffer.
    private final ExecutorService sender = Executors.newSingleThreadExecutor(task -> new Thread(task, "kafka-sender"));
    // A flush blocks while any partition has no leader. Meanwhile the producer sends every other record at once.
    private final ExecutorService flusher = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            task -> new Thread(task, "kafka-flusher"),
            new ThreadPoolExecutor.DiscardPolicy());
    private volatile @Nullable Producer<byte[], byte[]> producer;

    @Inject
    Publisher(
            @Identifier("default-kafka-broker") Map<String, Object> broker,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this(
                () -> new KafkaProducer<>(settingsOf(broker), new ByteArraySerializer(), new ByteArraySerializer()),
                service);
    }

    Publisher(Supplier<Producer<byte[], byte[]>> producers, String service) {
        this.producers = producers;
        source = "/discount-desk/" + service;
    }

    /** Completes on the caller's context when the brokers have them all, however long that takes. */
    public Uni<Void> publish(List<Event> events) {
        return whenAllConfirmed(() -> publishEach(events));
    }

    /** Gives each event's confirmation, in order. If one fails, so do all that have not completed yet. */
    public List<CompletableFuture<Void>> publishEach(List<Event> events) {
        return start(events, this::toRecord);
    }

    Uni<Void> send(List<ProducerRecord<byte[], byte[]>> records) {
        return whenAllConfirmed(() -> start(records, record -> record));
    }

    private static Uni<Void> whenAllConfirmed(Supplier<List<CompletableFuture<Void>>> sending) {
        return Uni.createFrom().emitter(emitter -> {
            Reply<Void> reply = new Reply<>(emitter);
            Uni.createFrom()
                    .completionStage(CompletableFuture.allOf(sending.get().toArray(CompletableFuture<?>[]::new)))
                    .subscribe()
                    .with(reply::complete, reply::fail);
        });
    }

    private <T> List<CompletableFuture<Void>> start(
            List<T> entries, Function<T, ProducerRecord<byte[], byte[]>> toRecord) {
        List<CompletableFuture<Void>> confirmations = Stream.generate(CompletableFuture<Void>::new)
                .limit(entries.size())
                .toList();
        sender.execute(() -> {
            try {
                handOver(entries.stream().map(toRecord).toList(), confirmations);
                flusher.execute(this::flush);
            } catch (RuntimeException failure) {
                discard(producer);
                confirmations.forEach(each -> each.completeExceptionally(failure));
            }
        });
        return confirmations;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears of every outcome.
    private void handOver(List<ProducerRecord<byte[], byte[]>> records, List<CompletableFuture<Void>> confirmations) {
        AtomicBoolean hasFailed = new AtomicBoolean();
        for (int index = 0; index < records.size() && !hasFailed.get(); index++) {
            Producer<byte[], byte[]> used = producer();
            CompletableFuture<Void> confirmation = confirmations.get(index);
            used.send(records.get(index), (position, failure) -> {
                if (failure == null) {
                    confirmation.complete(null);
                } else if (!hasFailed.getAndSet(true)) {
                    if (!(failure instanceof RetriableException) && !sender.isShutdown()) {
                        sender.execute(() -> discard(used));
                    }
                    confirmations.forEach(each -> each.completeExceptionally(failure));
                }
            });
        }
    }

    private void flush() {
        Producer<byte[], byte[]> current = producer;
        try {
            if (current != null) {
                current.flush();
            }
        } catch (InterruptException shuttingDown) {
            // What is left unconfirmed is sent again after the restart.
        }
    }

    /** Made on first use, so that a service starts while the brokers' names do not resolve. */
    private Producer<byte[], byte[]> producer() {
        Producer<byte[], byte[]> current = producer;
        if (current == null) {
            current = producers.get();
            producer = current;
        }
        return current;
    }

    static Map<String, Object> settingsOf(Map<String, Object> broker) {
        Map<String, Object> settings = new HashMap<>(DEFAULTS);
        settings.putAll(broker);
        settings.keySet().retainAll(ProducerConfig.configNames());
        settings.putAll(FIXED);
        // The producer sends a whole batch even if that is larger than a request may be.
        settings.merge(
                ProducerConfig.BATCH_SIZE_CONFIG,
                requireNonNull(settings.get(ProducerConfig.MAX_REQUEST_SIZE_CONFIG)),
                (batch, request) -> Math.min(Integer.parseInt(batch.toString()), Integer.parseInt(request.toString())));
        return settings;
    }

    /** Some errors, such as a lost producer id or a refused login, leave a producer failing every send for good. */
    private void discard(@Nullable Producer<byte[], byte[]> failed) {
        if (failed != null && failed.equals(producer)) {
            producer = null;
            failed.close(Duration.ZERO);
        }
    }

    private ProducerRecord<byte[], byte[]> toRecord(Event event) {
        ProducerRecord<byte[], byte[]> record =
                new ProducerRecord<>(event.topic(), utf8(event.key()), utf8(event.data()));
        Headers headers = record.headers()
                .add("ce_specversion", utf8("1.0"))
                .add("ce_id", utf8(event.id().toString()))
                .add("ce_source", utf8(source))
                .add(TYPE_HEADER, utf8(event.type()))
                .add("ce_time", utf8(event.time().toString()))
                .add("content-type", utf8("application/json"));
        if (event.traceparent() != null) {
            headers.add(Traces.HEADER, utf8(event.traceparent()));
        }
        return record;
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @PreDestroy
    void close() {
        sender.shutdownNow();
        flusher.shutdownNow();
        Producer<byte[], byte[]> current = producer;
        if (current != null) {
            current.close(Duration.ofSeconds(1));
        }
    }
}
