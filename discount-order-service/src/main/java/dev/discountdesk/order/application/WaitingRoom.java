package dev.discountdesk.order.application;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.async.Chore;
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
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Holds callers until their order has its verdict. A verdict that this replica applies wakes them at once. For those
 * that another replica applies, one query looks at all the awaited orders every 50 ms.
 */
@Singleton
public class WaitingRoom {
    private static final Duration LOOK_EVERY = Duration.ofMillis(50);
    /** Within the time that a shutdown leaves to requests under way. */
    private static final Duration LAST_CALL = Duration.ofSeconds(8);

    private record Waiter(DiscountOrder asItWas, Reply<DiscountOrder> reply) {}

    private final Vertx vertx;
    private final Database database;
    private final OrderRepository orders;
    private final Map<UUID, Set<Waiter>> waiters = new ConcurrentHashMap<>();
    private final Chore looking = new Chore("look for awaited verdicts", this::look);
    private volatile boolean isClosed;

    WaitingRoom(Vertx vertx, Database database, OrderRepository orders) {
        this.vertx = vertx;
        this.database = database;
        this.orders = orders;
        vertx.setPeriodic(LOOK_EVERY.toMillis(), unused -> tick());
    }

    /** Gives the order with its verdict, or as it was if the time runs out first. */
    public Uni<DiscountOrder> await(DiscountOrder order, Duration patience) {
        if (patience.isZero() || !order.awaitsVerdict()) {
            return Uni.createFrom().item(order);
        }
        return Uni.createFrom().emitter(emitter -> {
            Waiter waiter = new Waiter(order, new Reply<>(emitter));
            waiters.compute(order.id(), (id, others) -> {
                Set<Waiter> all = others == null ? ConcurrentHashMap.newKeySet() : others;
                all.add(waiter);
                return all;
            });
            long timer =
                    vertx.setTimer(patience.toMillis(), unused -> waiter.reply().complete(order));
            emitter.onTermination(() -> {
                vertx.cancelTimer(timer);
                waiters.computeIfPresent(order.id(), (id, all) -> all.remove(waiter) && all.isEmpty() ? null : all);
            });
        });
    }

    void wake(@Observes OrdersDecided decided) {
        if (decided.outcomes().stream()
                .anyMatch(outcome -> waiters.containsKey(outcome.event().orderId()))) {
            looking.wake();
        }
    }

    void closeSoon(@Observes ShutdownDelayInitiatedEvent shutdown) {
        vertx.setTimer(LAST_CALL.toMillis(), unused -> isClosed = true);
    }

    private void tick() {
        if (isClosed) {
            waiters.values().forEach(all -> all.forEach(waiter -> waiter.reply().complete(waiter.asItWas())));
        } else if (!waiters.isEmpty()) {
            looking.wake();
        }
    }

    private Uni<?> look() {
        List<UUID> awaited = List.copyOf(waiters.keySet());
        return database.read(() -> orders.notAwaitingVerdict(awaited))
                .invoke(decided -> decided.forEach(this::release));
    }

    private void release(DiscountOrder order) {
        waiters.getOrDefault(order.id(), Set.of()).stream()
                // A caller who has submitted it anew since this was read must not get the old verdict.
                .filter(waiter -> order.revision() > waiter.asItWas().revision())
                .forEach(waiter -> waiter.reply().complete(order));
    }
}
