package dev.discountdesk.order.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.Authors;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.order.persistence.PendingSubmissions.Pending;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.messaging.Traces;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;

/** Approves or declines an order for a second person. {@link Orders} explains the parameter {@code precondition}. */
@Singleton
public class Approvals {
    /** The data of the event {@code OrderDeclined}. An approval needs no event, since a verdict follows it. */
    record Declined(
            UUID orderId,
            UUID submissionId,
            int submission,
            ClientId clientId,
            List<Violation> violations,
            String declinedBy,
            String reason,
            Instant declinedAt) {}

    private final Database database;
    private final Outbox outbox;
    private final Orders orders;
    private final OrderRepository repository;
    private final OrderHistory history;
    private final AtomicLong awaiting = new AtomicLong();

    Approvals(
            Database database,
            Outbox outbox,
            Orders orders,
            OrderRepository repository,
            OrderHistory history,
            MeterRegistry metrics) {
        this.database = database;
        this.outbox = outbox;
        this.orders = orders;
        this.repository = repository;
        this.history = history;
        metrics.gauge("discountdesk.orders.awaiting.approval", awaiting);
    }

    public Uni<DiscountOrder> approve(UUID id, LongConsumer precondition, Caller caller) {
        String traceparent = Traces.current();
        return answer(
                id,
                precondition,
                (order, authors) -> orders.dispatch(
                        new Pending(order, traceparent), order.approve(Ids.next(), orders.stamp(caller), authors)));
    }

    public Uni<DiscountOrder> decline(UUID id, String reason, LongConsumer precondition, Caller caller) {
        return answer(id, precondition, (order, authors) -> {
            Stamp stamp = orders.stamp(caller);
            return history.insertStatement(List.of(order.decline(reason, stamp, authors)))
                    .and(outbox.insertStatement(List.of(declined(order, reason, stamp))))
                    .run();
        });
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> measure() {
        return database.search(repository::countAwaitingApproval)
                .invoke(awaiting::set)
                .replaceWithVoid()
                .onFailure(UnavailableException.class)
                .recoverWithNull();
    }

    /** The authors are read under the order's lock, so that nobody can become one before the answer is stored. */
    private Uni<DiscountOrder> answer(
            UUID id, LongConsumer precondition, BiFunction<DiscountOrder, Authors, Uni<Void>> verb) {
        return outbox.transaction(() -> orders.lock(id)
                .chain(order -> history.authorsOf(List.of(id)).chain(authors -> {
                    long revision = order.revision();
                    Uni<Void> storing = verb.apply(order, authors.getOrDefault(id, Authors.UNKNOWN));
                    precondition.accept(revision);
                    return storing.replaceWith(order);
                })));
    }

    private static Event declined(DiscountOrder order, String reason, Stamp stamp) {
        ClientId client = order.content().clientId();
        Declined data = new Declined(
                order.id(),
                requireNonNull(order.submissionId()),
                order.lifeCycle().submission(),
                client,
                order.violations(),
                stamp.by(),
                reason,
                stamp.at());
        return new Event(
                Topics.VERDICTS,
                client.value(),
                UUID.randomUUID(),
                "OrderDeclined",
                stamp.at(),
                Json.write(data),
                Traces.current());
    }
}
