package dev.discountdesk.validation.messaging;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.messaging.Subscriptions;
import dev.discountdesk.validation.application.RoundScheduler;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes submitted orders from Kafka to the {@link RoundScheduler}. */
@Singleton
public class SubmissionConsumer {
    private static final Logger LOG = Logger.getLogger(SubmissionConsumer.class);

    /** The fields of a submission that a verdict repeats. */
    record Envelope(
            UUID orderId,
            UUID submissionId,
            int submission,
            ClientId clientId,
            @Nullable String reference) {}

    private final Subscriptions.Subscription<Submission> subscription;

    SubmissionConsumer(Subscriptions subscriptions, RoundScheduler scheduler) {
        subscription = subscriptions.subscribe(Topics.SUBMITTED, SubmissionConsumer::decode, scheduler::decide);
    }

    @Incoming("submissions")
    public Uni<Void> consume(KafkaRecordBatch<byte[], byte[]> poll) {
        return subscription.consume(poll);
    }

    /** A submission whose items cannot be read goes on without them, so that its order gets a verdict all the same. */
    static Optional<Submission> decode(String type, String json) {
        if (!type.equals(Submission.EVENT_TYPE)) {
            return Optional.empty();
        }
        // The first format leaves this field out.
        int format = Json.integerField(json, "format");
        if (format > Formats.NEWEST) {
            // Its order stays pending, and the order service publishes it again until a newer validator takes it.
            LOG.warnf(
                    "A submission has format %d, and this replica reads up to %d. It waits for the rollout.",
                    format, Formats.NEWEST);
            return Optional.empty();
        }
        try {
            return Optional.of(Json.read(json, Submission.class));
        } catch (IllegalArgumentException unreadable) {
            Envelope envelope = Json.read(json, Envelope.class);
            return Optional.of(new Submission(
                    envelope.orderId(),
                    envelope.submissionId(),
                    envelope.submission(),
                    envelope.clientId(),
                    List.of(),
                    null,
                    null,
                    envelope.reference()));
        }
    }
}
