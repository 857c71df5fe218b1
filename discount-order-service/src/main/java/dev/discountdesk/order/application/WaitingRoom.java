package dev.discountdesk.order.application;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.async.Reply;
import dev.discountdesk.platform.storage.Database;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Holds callers until their order has its verdict. A verdict that this replica applies wakes them at once. */
@Singleton
public class WaitingRoom {
    private final Database database;
    private final OrderRepository orders;
    private final Waiters<DiscountOrder> waiters;

    WaitingRoom(Vertx vertx, Database database, OrderRepository orders) {
        this.database = database;
        this.orders = orders;
        this.waiters = new Waiters<>(vertx, "look for awaited verdicts", this::look);
    }

    /** Gives the order with its verdict, or as it was if the time runs out first. */
    public Uni<DiscountOrder> await(DiscountOrder order, Duration patience) {
        return patience.isZero() || !order.awaitsVerdict()
                ? Uni.createFrom().item(order)
                : waiters.await(order, patience);
    }

    void wake(@Observes OrdersDecided decided) {
        waiters.forEach(answerFrom(decided.orders()));
    }

    void closeSoon(@Observes ShutdownDelayInitiatedEvent shutdown) {
        waiters.closeSoon();
    }

    private Uni<?> look(Map<Reply<DiscountOrder>, DiscountOrder> waiting) {
        List<UUID> ids = waiting.values().stream().map(DiscountOrder::id).toList();
        return database.read(() -> orders.notAwaitingVerdict(ids))
                .invoke(decided -> waiting.forEach(answerFrom(decided)));
    }

    private static BiConsumer<Reply<DiscountOrder>, DiscountOrder> answerFrom(List<DiscountOrder> decided) {
        Map<UUID, DiscountOrder> byId = decided.stream().collect(Collectors.toMap(DiscountOrder::id, order -> order));
        return (reply, asItWas) -> {
            DiscountOrder order = byId.get(asItWas.id());
            // A caller who has submitted it anew meanwhile must not get the old verdict.
            if (order != null && order.revision() > asItWas.revision()) {
                reply.complete(order);
            }
        };
    }
}
