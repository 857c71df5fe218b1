package dev.discountdesk.order.application;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.order.persistence.PendingSubmissions;
import dev.discountdesk.order.persistence.VerdictNotifications;
import dev.discountdesk.platform.async.CoalescingTask;
import dev.discountdesk.platform.storage.Database;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Holds callers until their order has its verdict. A verdict that this replica applies answers them at once, and
 * one that another applies comes with a notification. The poll makes up for a notification that is lost.
 */
@Singleton
public class OrderWatch {
    private final Database database;
    private final OrderRepository orders;
    private final VerdictNotifications notifications;
    private final LongPoll<DiscountOrder> poll;
    private final CoalescingTask notifying;

    OrderWatch(Vertx vertx, Database database, OrderRepository orders, VerdictNotifications notifications) {
        this.database = database;
        this.orders = orders;
        this.notifications = notifications;
        this.notifying = new CoalescingTask("notify the other replicas", () -> database.read(notifications::send));
        this.poll = new LongPoll<>(vertx, "check for awaited verdicts", this::check);
    }

    /** Gives the order with its verdict, or as it was if the time runs out first. */
    public Uni<DiscountOrder> await(DiscountOrder order, Duration timeout) {
        if (timeout.isZero() || !order.awaitsVerdict()) {
            return Uni.createFrom().item(order);
        }
        notifications.keepListening(poll::checkNow);
        return poll.await(order, timeout);
    }

    void answer(@Observes VerdictApplication.Applied applied) {
        List<DiscountOrder> decided =
                applied.orders().stream().map(PendingSubmissions.Pending::order).toList();
        // Notify the other replicas only if some order had no caller waiting here: that caller may be on another.
        if (poll.answer(answersFrom(decided)) < decided.size()) {
            notifying.wake();
        }
    }

    void close(@Observes ShutdownDelayInitiatedEvent shutdown) {
        poll.closeBeforeShutdown();
    }

    private Uni<LongPoll.Answers<DiscountOrder>> check(Collection<DiscountOrder> awaited) {
        List<UUID> ids = awaited.stream().map(DiscountOrder::id).toList();
        return database.read(() -> orders.notAwaitingVerdict(ids)).map(OrderWatch::answersFrom);
    }

    private static LongPoll.Answers<DiscountOrder> answersFrom(List<DiscountOrder> decided) {
        Map<UUID, DiscountOrder> byId = decided.stream().collect(Collectors.toMap(DiscountOrder::id, order -> order));
        // A caller who has submitted the order again meanwhile must not get the old verdict.
        return awaited ->
                Optional.ofNullable(byId.get(awaited.id())).filter(order -> order.revision() > awaited.revision());
    }
}
