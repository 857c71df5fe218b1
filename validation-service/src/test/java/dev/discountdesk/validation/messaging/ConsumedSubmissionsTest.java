package dev.discountdesk.validation.messaging;

import static dev.discountdesk.validation.application.FakePeers.order;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.StubService;
import dev.discountdesk.validation.application.FakePeers;
import dev.discountdesk.validation.application.RecordingPublisher;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.kafka.KafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.junit.jupiter.api.Test;

/** Hands polls to the running service's consumer, which calls its peers over HTTP. */
@QuarkusTest
@QuarkusTestResource(Peers.class)
@SuppressWarnings("NullAway.Init") // Quarkus fills the fields.
class ConsumedSubmissionsTest extends RouteTest {
    private final FakePeers fakes = new FakePeers();

    @Inject
    SubmissionConsumer consumer;

    @Inject
    RecordingPublisher kafka;

    @Test
    void aPollIsAcknowledgedOnlyAfterItsVerdictsAreStoredAndPublished() {
        Submission order = order("ACME", 1);
        AtomicBoolean wasRefused = new AtomicBoolean();
        fakes.serveOn(peers);
        peers.on("POST /internal/decisions", call -> {
            wasRefused.set(true);
            return new StubService.Answer(503, "{}");
        });

        Poll poll = consume(Json.write(order));
        await().atMost(Duration.ofMinutes(1)).untilTrue(wasRefused);

        assertThat(poll.acknowledged).isFalse();
        assertThat(kafka.verdictsOn(order)).isEmpty();

        fakes.serveOn(peers);
        await().atMost(Duration.ofMinutes(1)).untilTrue(poll.acknowledged);

        assertThat(fakes.storedSubmissions()).containsExactly(order.submissionId());
        assertThat(kafka.verdictsOn(order)).containsExactly(List.of());
    }

    @Test
    void aSubmissionWhoseItemsCannotBeReadIsRefusedAndCostsNoOther() {
        Submission damaged = order("ACME", 2);
        Submission sound = order("ACME", 3);
        fakes.serveOn(peers);

        Poll poll = consume(Json.write(damaged).replace("2027-01-02", "someday"), Json.write(sound));
        await().atMost(Duration.ofMinutes(1)).untilTrue(poll.acknowledged);

        assertThat(kafka.verdictsOn(damaged)).containsExactly(List.of("CANNOT_BE_DECIDED"));
        assertThat(kafka.verdictsOn(sound)).containsExactly(List.of());
    }

    @Test
    void aCallNeedsTheThirdFormatOnlyForAnOrderThatDoes() {
        List<String> formats = new CopyOnWriteArrayList<>();
        fakes.serveOn(peers);
        peers.on("POST /internal/snapshots", call -> {
            formats.add("read " + call.formats());
            return StubService.Answer.ok(Json.write(fakes.snapshot(Json.read(call.body(), Snapshot.Request.class))
                    .await()
                    .indefinitely()));
        });
        peers.on("POST /internal/decisions", call -> {
            formats.add("store " + call.formats());
            return StubService.Answer.ok("{\"fence\": 0, \"stale\": [], \"refused\": []}");
        });

        for (String service : List.of("INTERNET", "*")) {
            Poll poll = consume(Json.write(order("ACME", 4)).replace("INTERNET", service));
            await().atMost(Duration.ofMinutes(1)).untilTrue(poll.acknowledged);
        }

        assertThat(formats).containsExactly("read 2/3", "store 2/3", "read 3/3", "store 3/3");
    }

    private Poll consume(String... submissions) {
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (String json : submissions) {
            ConsumerRecord<byte[], byte[]> record =
                    new ConsumerRecord<>(Topics.SUBMITTED, 0, records.size(), new byte[0], json.getBytes(UTF_8));
            record.headers().add("ce_type", Submission.EVENT_TYPE.getBytes(UTF_8));
            records.add(record);
        }
        Poll poll = new Poll(new ConsumerRecords<>(Map.of(new TopicPartition(Topics.SUBMITTED, 0), records), Map.of()));
        consumer.consume(poll).await().indefinitely();
        return poll;
    }

    /** The service reads only a poll's metadata, and acknowledges it. */
    private static final class Poll implements KafkaRecordBatch<byte[], byte[]> {
        private final AtomicBoolean acknowledged = new AtomicBoolean();
        private final Metadata metadata;

        Poll(ConsumerRecords<byte[], byte[]> records) {
            metadata = Metadata.of(new IncomingKafkaRecordBatchMetadata<>(records, "submissions", 0, Map.of(), 0));
        }

        @Override
        public Metadata getMetadata() {
            return metadata;
        }

        @Override
        public CompletionStage<Void> ack() {
            acknowledged.set(true);
            return CompletableFuture.completedStage(null);
        }

        @Override
        public List<byte[]> getPayload() {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<KafkaRecord<byte[], byte[]>> getRecords() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Map<TopicPartition, KafkaRecord<byte[], byte[]>> getLatestOffsetRecords() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Iterator<KafkaRecord<byte[], byte[]>> iterator() {
            throw new UnsupportedOperationException();
        }
    }
}
