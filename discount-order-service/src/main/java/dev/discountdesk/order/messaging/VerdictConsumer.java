package dev.discountdesk.order.messaging;

import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.order.application.VerdictApplication;
import dev.discountdesk.platform.async.Retry;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.messaging.Subscriptions;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
public class VerdictConsumer {
    private static final Set<String> TYPES = Set.of(Verdict.Validated.EVENT_TYPE, Verdict.Invalidated.EVENT_TYPE);

    private final Subscriptions.Subscription<Verdict> subscription;

    VerdictConsumer(Subscriptions subscriptions, VerdictApplication verdicts) {
        subscription = subscriptions.subscribe(
                Topics.VERDICTS,
                VerdictConsumer::decode,
                batch -> Retry.untilDone("apply verdicts", () -> verdicts.apply(batch)));
    }

    @Incoming("verdicts")
    public Uni<Void> consume(KafkaRecordBatch<byte[], byte[]> poll) {
        return subscription.consume(poll);
    }

    static Optional<Verdict> decode(String type, String json) {
        if (!TYPES.contains(type)) {
            return Optional.empty();
        }
        Verdict verdict = Json.read(json, Verdict.class);
        if (!verdict.eventType().equals(type)) {
            throw new IllegalArgumentException("The violations are not those of an " + type);
        }
        return Optional.of(verdict);
    }
}
