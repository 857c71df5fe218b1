package dev.discountdesk.systemtests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.testing.Unchecked;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Reads and writes a broker's topics as an outsider would. Reading joins no group and commits nothing. */
public final class Topics {
    public static final String SUBMITTED = "discount-orders.submitted";
    public static final String VERDICTS = "discount-orders.verdicts";
    public static final String DISCOUNTS = "clients.discounts";
    public static final String CYCLES = "bill-cycles.events";

    private static final Duration DEADLINE = Duration.ofMinutes(1);

    private final String broker;

    public Topics(String broker) {
        this.broker = broker;
    }

    public static String deadLettersOf(String topic) {
        return topic + ".dead-letter";
    }

    /** All that the topic holds now, in order within each key. */
    public List<Event> read(String topic) {
        return read(topic, event -> true);
    }

    public List<Event> read(String topic, Predicate<Event> wanted) {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", broker, "fetch.max.wait.ms", 20, "enable.metrics.push", false);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            assertThat(partitions).as("the partitions of %s", topic).isNotEmpty();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<Event> events = new ArrayList<>();
            Instant deadline = Instant.now().plus(DEADLINE);
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                assertThat(Instant.now()).as("the time when %s is read", topic).isBefore(deadline);
                consumer.poll(Duration.ofMillis(100))
                        .forEach(received ->
                                Optional.of(Event.of(received)).filter(wanted).ifPresent(events::add));
            }
            return events;
        }
    }

    /** Waits until at least {@code count} events have this key, and returns all that have it. */
    public List<Event> awaitEvents(String topic, String key, int count) {
        return await(count + " events of " + key + " on " + topic)
                .atMost(DEADLINE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .until(() -> read(topic, event -> key.equals(event.key())), found -> found.size() >= count);
    }

    /** Returns once the broker has every one of them. */
    public void send(String topic, Event... events) {
        Map<String, Object> settings = Map.of("bootstrap.servers", broker, "max.request.size", 16 << 20);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            Stream.of(events)
                    .map(event -> producer.send(toRecord(topic, event)))
                    .toList()
                    .forEach(sent -> Unchecked.get(sent::get));
        }
    }

    /** The caller closes it. */
    public Admin admin() {
        return Admin.create(Map.<String, Object>of("bootstrap.servers", broker));
    }

    private static ProducerRecord<String, byte[]> toRecord(String topic, Event event) {
        var outgoing = new ProducerRecord<>(topic, event.key(), event.value());
        event.headers().forEach((name, text) -> outgoing.headers().add(name, text.getBytes(UTF_8)));
        return outgoing;
    }
}
