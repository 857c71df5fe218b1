package dev.discountdesk.order.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.order.persistence.PendingSubmissions;
import dev.discountdesk.platform.Now;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.messaging.Received;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Applies verdicts to the orders that await them. Any other verdict changes nothing. */
@Singleton
public class Verdicts {
    private final Database database;
    private final PendingSubmissions pending;
    private final OrderRepository orders;
    private final OrderHistory history;
    private final WaitingRoom waitingRoom;
    private final jakarta.enterprise.event.Event<OrdersDecided> announcements;

    Verdicts(
            Database database,
            PendingSubmissions pending,
            OrderRepository orders,
            OrderHistory history,
            WaitingRoom waitingRoom,
            jakarta.enterprise.event.Event<OrdersDecided> announcements) {
        this.database = database;
        this.pending = pending;
        this.orders = orders;
        this.history = history;
        this.waitingRoom = waitingRoom;
        this.announcements = announcements;
    }

    public Uni<Void> apply(List<Received<Verdict>> batch) {
        Map<UUID, Verdict> bySubmission = new HashMap<>();
        batch.forEach(received -> bySubmission.putIfAbsent(received.data().submissionId(), received.data()));
        return database.transaction(
                        Database.PATIENCE_FOR_BATCHES,
                        () -> pending.remove(bySubmission.values())
                                .chain(awaited -> Slices.inTurn(
                                        Slices.of(
                                                awaited,
                                                PendingSubmissions.Pending::itemCount,
                                                OrderRepository.MAX_ITEMS_AT_ONCE),
                                        slice -> apply(slice, bySubmission))))
                .invoke(slices -> slices.forEach(announcements::fire))
                .replaceWithVoid();
    }

    private Uni<OrdersDecided> apply(List<PendingSubmissions.Pending> slice, Map<UUID, Verdict> verdicts) {
        Map<UUID, PendingSubmissions.Pending> byOrder =
                slice.stream().collect(Collectors.toMap(PendingSubmissions.Pending::orderId, each -> each));
        return orders.lockAll(byOrder.keySet()).chain(locked -> {
            List<OrdersDecided.Outcome> outcomes = locked.stream()
                    .flatMap(order -> apply(order, requireNonNull(byOrder.get(order.id())), verdicts).stream())
                    .toList();
            // Only those that a caller waits for stay in memory beyond their slice.
            List<DiscountOrder> awaited = waitingRoom.awaitedAmong(locked);
            return orders.storeVerdicts(locked)
                    .chain(() -> history.append(
                            outcomes.stream().map(OrdersDecided.Outcome::event).toList()))
                    .replaceWith(new OrdersDecided(outcomes, awaited));
        });
    }

    private static Optional<OrdersDecided.Outcome> apply(
            DiscountOrder order, PendingSubmissions.Pending awaited, Map<UUID, Verdict> verdicts) {
        return order.apply(requireNonNull(verdicts.get(awaited.submissionId())))
                .map(event -> new OrdersDecided.Outcome(
                        event,
                        order.importId(),
                        Duration.between(requireNonNull(order.submittedAt()), Now.instant()),
                        awaited.traceparent()));
    }
}
