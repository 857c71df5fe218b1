package dev.discountdesk.order.application;

import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.order.persistence.PendingSubmissions;
import dev.discountdesk.order.persistence.PendingSubmissions.Pending;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.Writes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** Builds the statements that send submissions to the validator. Commit them through the {@link Outbox}. */
@Singleton
public class Dispatcher {
    private final PendingSubmissions pending;
    private final Outbox outbox;
    private final OrderMetrics metrics;
    private final Clock clock;

    Dispatcher(PendingSubmissions pending, Outbox outbox, OrderMetrics metrics, Clock clock) {
        this.pending = pending;
        this.outbox = outbox;
        this.metrics = metrics;
        this.clock = clock;
    }

    /** The submissions reach the topic in this order, and are sent again for as long as no verdict comes. */
    public Writes dispatchStatement(List<Pending> orders) {
        return pending.insertStatement(orders).and(publishStatement(orders));
    }

    /** Leaves out an unreadable order. It stays pending, so it is published once it has been repaired. */
    Writes publishStatement(List<Pending> orders) {
        Instant now = clock.instant();
        return outbox.insertStatement(orders.stream()
                .filter(each -> metrics.checkReadable(each.order()))
                .map(each -> event(each, now))
                .toList());
    }

    /** The event takes the submission's id, so that consumers know a repeat as the same event. */
    private static Event event(Pending pending, Instant now) {
        Submission submission = pending.order().awaitedSubmission();
        return new Event(
                Topics.SUBMITTED,
                submission.clientId().value(),
                submission.submissionId(),
                Submission.EVENT_TYPE,
                now,
                Json.write(submission),
                pending.traceparent());
    }
}
