package dev.discountdesk.order.application;

import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.persistence.PendingSubmissions;
import dev.discountdesk.platform.Now;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.Writes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts submissions on their way to the validator, once its writes are committed through the {@link Outbox}. */
@Singleton
public class Dispatcher {
    /** A submission, and the trace that follows it. */
    public record Parcel(
            Submission submission,
            @Nullable UUID importId,
            @Nullable String traceparent) {
        public static Parcel of(DiscountOrder order, @Nullable String traceparent) {
            return new Parcel(order.awaitedSubmission(), order.importId(), traceparent);
        }
    }

    private final PendingSubmissions pending;
    private final Outbox outbox;

    Dispatcher(PendingSubmissions pending, Outbox outbox) {
        this.pending = pending;
        this.outbox = outbox;
    }

    /** They reach the topic in this order, and are sent again for as long as no verdict comes. */
    public Writes dispatch(List<Parcel> parcels) {
        return pending.add(parcels.stream().map(Dispatcher::pending).toList()).and(send(parcels));
    }

    Writes send(List<Parcel> parcels) {
        Instant now = Now.instant();
        return outbox.add(parcels.stream().map(parcel -> event(parcel, now)).toList());
    }

    private static PendingSubmissions.Pending pending(Parcel parcel) {
        Submission submission = parcel.submission();
        return new PendingSubmissions.Pending(
                submission.submissionId(),
                submission.orderId(),
                parcel.importId(),
                submission.items().size(),
                parcel.traceparent());
    }

    /** The submission's id is the event's too, so that one that is sent again is the same event. */
    private static Event event(Parcel parcel, Instant now) {
        Submission submission = parcel.submission();
        return new Event(
                Topics.SUBMITTED,
                submission.clientId().value(),
                submission.submissionId(),
                Submission.EVENT_TYPE,
                now,
                Json.write(submission),
                parcel.traceparent());
    }
}
