package dev.discountdesk.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownProducerIdException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The producer here answers when the test says so, and its flush never returns, as when a partition has no leader. */
class PublisherTest {
    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final String NO_METADATA = "no metadata";

    private record Taken(String key, Callback callback) {}

    private final BlockingQueue<Taken> taken = new LinkedBlockingQueue<>();
    private final List<StalledProducer> producers = new CopyOnWriteArrayList<>();
    private final Publisher publisher = new Publisher(StalledProducer::new, "a-service");

    @AfterEach
    void close() {
        publisher.close();
    }

    @Test
    void aListIsPublishedOnlyWhenEveryEventIsConfirmed() throws InterruptedException {
        CompletableFuture<Void> published = publish("a", "b");

        next("a").onCompletion(null, null);
        Callback last = next("b");
        assertThat(published).isNotDone();

        last.onCompletion(null, null);
        assertThat(published).succeedsWithin(DEADLINE);
    }

    @Test
    void anEventThatIsNotConfirmedHoldsUpNoOtherList() throws InterruptedException {
        List<CompletableFuture<Void>> first = publisher.publishEach(events("stalled", "a"));
        next("stalled");
        next("a").onCompletion(null, null);
        CompletableFuture<Void> second = publish("b");

        next("b").onCompletion(null, null);

        assertThat(second).succeedsWithin(DEADLINE);
        assertThat(first).map(CompletableFuture::isDone).containsExactly(false, true);
    }

    @Test
    void noEventIsSentAfterOneThatTheProducerWouldNotTake() throws InterruptedException {
        CompletableFuture<Void> published = publish("a", NO_METADATA, "b");
        assertThat(published).failsWithin(DEADLINE).withThrowableThat().withCauseInstanceOf(TimeoutException.class);

        publish("c");

        next("a");
        next("c");
        assertThat(producers).hasSize(1);
    }

    @Test
    void aProducerThatHasFailedForGoodIsReplaced() throws InterruptedException {
        CompletableFuture<Void> published = publish("a");
        next("a").onCompletion(null, new UnknownProducerIdException("Lost"));
        assertThat(published).failsWithin(DEADLINE);

        publish("a");

        next("a");
        assertThat(producers).map(MockProducer::closed).containsExactly(true, false);
    }

    @Test
    void theOperatorsLimitsWinButNotOverWhatKeepsEventsSafe() {
        Map<String, Object> broker = Map.of("max.request.size", "50000", "request.timeout.ms", "60000", "acks", "1");

        assertThat(Publisher.settingsOf(broker))
                .containsEntry("max.request.size", "50000")
                .containsEntry("request.timeout.ms", "60000")
                .containsEntry("batch.size", 50_000)
                .containsEntry("acks", "all");
        assertThat(Publisher.settingsOf(Map.of())).containsEntry("batch.size", 65_536);
    }

    private CompletableFuture<Void> publish(String... keys) {
        return publisher.publish(events(keys)).subscribeAsCompletionStage();
    }

    private static List<Event> events(String... keys) {
        return Stream.of(keys)
                .map(key -> new Event("topic", key, UUID.randomUUID(), "Type", Instant.EPOCH, "{}", null))
                .toList();
    }

    private Callback next(String key) throws InterruptedException {
        Taken record = taken.poll(DEADLINE.toSeconds(), TimeUnit.SECONDS);
        assertThat(record).extracting(Taken::key).isEqualTo(key);
        return record.callback();
    }

    private final class StalledProducer extends MockProducer<byte[], byte[]> {
        StalledProducer() {
            producers.add(this);
        }

        @Override
        public Future<RecordMetadata> send(ProducerRecord<byte[], byte[]> record, Callback callback) {
            String key = new String(record.key(), UTF_8);
            if (key.equals(NO_METADATA)) {
                callback.onCompletion(null, new TimeoutException("No metadata"));
            } else {
                taken.add(new Taken(key, callback));
            }
            return new CompletableFuture<>();
        }

        @Override
        public void flush() {
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException closed) {
                throw new InterruptException(closed);
            }
        }
    }
}
