package dev.discountdesk.platform.messaging;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.commit.KafkaCommitHandler;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Commits the latest acknowledged offsets together, twice a second at most. Batches are handled one after another, so
 * these are always safe, and a commit that is lost only has records delivered again. The connector's {@code latest}
 * strategy would make a request for each partition of each batch.
 */
final class OffsetCommits implements KafkaCommitHandler {
    private static final Logger LOG = Logger.getLogger(OffsetCommits.class);
    private static final long DELAY_MILLIS = 500;

    private final Vertx vertx;
    private final KafkaConsumer<?, ?> consumer;
    private final Map<TopicPartition, OffsetAndMetadata> uncommitted = new HashMap<>();

    @Singleton
    @Identifier("latest-now-and-then")
    static class Maker implements KafkaCommitHandler.Factory {
        @Override
        public KafkaCommitHandler create(
                KafkaConnectorIncomingConfiguration settings,
                Vertx vertx,
                KafkaConsumer<?, ?> consumer,
                BiConsumer<Throwable, Boolean> reportFailure) {
            return new OffsetCommits(vertx, consumer);
        }
    }

    private OffsetCommits(Vertx vertx, KafkaConsumer<?, ?> consumer) {
        this.vertx = vertx;
        this.consumer = consumer;
    }

    @Override
    public synchronized <K, V> Uni<Void> handle(IncomingKafkaRecord<K, V> record) {
        if (uncommitted.isEmpty()) {
            vertx.setTimer(DELAY_MILLIS, unused -> commit());
        }
        uncommitted.put(
                new TopicPartition(record.getTopic(), record.getPartition()),
                new OffsetAndMetadata(record.getOffset() + 1));
        return Uni.createFrom().voidItem();
    }

    @Override
    public synchronized void partitionsRevoked(Collection<TopicPartition> partitions) {
        partitions.forEach(uncommitted::remove);
    }

    private synchronized void commit() {
        if (!uncommitted.isEmpty()) {
            consumer.commitAsync(Map.copyOf(uncommitted))
                    .subscribe()
                    .with(done -> {}, failure -> LOG.debugf("Offsets were not committed: %s", failure.toString()));
            uncommitted.clear();
        }
    }
}
