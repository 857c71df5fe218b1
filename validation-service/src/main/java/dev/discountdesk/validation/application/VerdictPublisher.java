package dev.discountdesk.validation.application;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.platform.async.Detached;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.messaging.Publisher;
import dev.discountdesk.platform.messaging.Received;
import dev.discountdesk.platform.messaging.Traces;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Publishes stored verdicts, and waits only so long for Kafka, so that a partition without a leader holds up no other.
 * The producer keeps what is unconfirmed, up to the size of its buffer. If a crash loses that, the order service
 * publishes the submission again, and the ledger gives the same verdict.
 */
@Singleton
class VerdictPublisher {
    private static final Logger LOG = Logger.getLogger(VerdictPublisher.class);
    private static final Logger ORDERS = Logger.getLogger(Traces.ORDER_LOG);
    private static final Duration TIMEOUT = Duration.ofSeconds(4);

    /** While a partition is stalled, most batches have a verdict for it, and must not each wait the whole timeout. */
    private static final Duration TIMEOUT_WHILE_STALLED = Duration.ofMillis(100);

    /** The reference may be personal data, so it stays out of the verdict, which the ledger keeps for good. */
    record VerdictData(
            @JsonUnwrapped Verdict verdict, @Nullable String reference) {}

    private final Publisher publisher;
    private final Detached detached;
    private final AtomicInteger overdueBatches = new AtomicInteger();

    VerdictPublisher(Publisher publisher, Detached detached) {
        this.publisher = publisher;
        this.detached = detached;
    }

    Uni<Void> publish(List<Verdict> verdicts, Map<UUID, Received<Submission>> submissions) {
        if (verdicts.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Uni<Void> confirmed = publisher
                .publish(verdicts.stream()
                        .map(verdict -> event(verdict, requireNonNull(submissions.get(verdict.submissionId()))))
                        .toList())
                .memoize()
                .indefinitely();
        return detached.run(overdueBatches.get() == 0 ? TIMEOUT : TIMEOUT_WHILE_STALLED, () -> confirmed)
                .onFailure(TimeoutException.class)
                .recoverWithUni(() -> countAsOverdueUntil(confirmed));
    }

    private Uni<Void> countAsOverdueUntil(Uni<Void> confirmed) {
        if (overdueBatches.getAndIncrement() == 0) {
            LOG.warn("Kafka has not confirmed some verdicts yet. Deciding goes on.");
        }
        confirmed.subscribe().with(late -> overdueBatches.decrementAndGet(), lost -> overdueBatches.decrementAndGet());
        return Uni.createFrom().voidItem();
    }

    static Event event(Verdict verdict, Received<Submission> submission) {
        String traceparent = submission.traceparent();
        Traces.log(ORDERS, verdict.orderId(), traceparent, "gets " + verdict.eventType());
        return new Event(
                Topics.VERDICTS,
                verdict.clientId().value(),
                verdict.eventId(),
                verdict.eventType(),
                verdict.decidedAt(),
                Json.write(new VerdictData(verdict, submission.data().reference())),
                traceparent);
    }
}
