package dev.discountdesk.platform.erasure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.discountdesk.contracts.erasure.ClientErased;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.async.CoalescingTask;
import dev.discountdesk.platform.async.Retry;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.WaitingForIssuer;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Notes each {@link ClientErased}, and keeps the scrubbing and the comparison going. */
@Singleton
@IfBuildProperty(name = ErasureFollower.CHANNEL_SETTING, stringValue = ErasureFollower.KAFKA)
class ErasureFollower {
    static final String CHANNEL_SETTING = "mp.messaging.incoming.erasures.connector";
    static final String KAFKA = "smallrye-kafka";

    private static final Logger LOG = Logger.getLogger(ErasureFollower.class);
    private static final Duration COMPARISON_INTERVAL = Duration.ofSeconds(15);
    private static final byte[] TYPE = ClientErased.EVENT_TYPE.getBytes(UTF_8);

    private final Database database;
    private final Clock clock;
    private final CoalescingTask scrubbing;
    private final CoalescingTask comparing;
    private volatile Instant comparisonDue = Instant.MIN;

    ErasureFollower(Database database, Scrubber scrubber, ErasureComparison comparison, Clock clock) {
        this.clock = clock;
        this.database = database;
        scrubbing = new CoalescingTask("scrub erased clients", scrubber::scrubAll);
        // client-service waits for an optional service only once it has heard from it, so a failure is soon repeated.
        comparing = new CoalescingTask(
                "compare the erasures with client-service",
                () -> comparison.compare().onFailure().invoke(() -> comparisonDue = Instant.MIN));
    }

    /** Nearly every record of the topic is a discount's, so only headers and keys are read. */
    @Incoming("erasures")
    Uni<Void> consume(ConsumerRecords<byte[], byte[]> batch) {
        List<ClientId> erased = StreamSupport.stream(batch.spliterator(), false)
                .filter(ErasureFollower::isErasure)
                .flatMap(ErasureFollower::clientOf)
                .toList();
        if (erased.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Retry.untilDone("note an erasure", () -> database.transaction(() -> ErasedClientTable.add(erased)))
                .invoke(scrubbing::wake)
                .replaceWithVoid();
    }

    @Scheduled(every = "2s", skipExecutionIf = WaitingForIssuer.class)
    Uni<Void> tick() {
        scrubbing.wake();
        Instant now = clock.instant();
        if (!now.isBefore(comparisonDue)) {
            comparisonDue = now.plus(COMPARISON_INTERVAL);
            comparing.wake();
        }
        return Uni.createFrom().voidItem();
    }

    private static boolean isErasure(ConsumerRecord<byte[], byte[]> record) {
        Header type = record.headers().lastHeader("ce_type");
        return type != null && Arrays.equals(type.value(), TYPE);
    }

    private static Stream<ClientId> clientOf(ConsumerRecord<byte[], byte[]> record) {
        try {
            return Stream.of(new ClientId(record.key() == null ? "" : new String(record.key(), UTF_8)));
        } catch (InvalidValueException notAnId) {
            LOG.errorf(
                    "The record at %s-%d offset %d is skipped: its key is no client id.",
                    record.topic(), record.partition(), record.offset());
            return Stream.empty();
        }
    }
}
