package dev.discountdesk.order.application;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.persistence.IdempotencyKey;
import dev.discountdesk.order.persistence.IdempotencyKeys;
import dev.discountdesk.order.persistence.OrderFilter;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.order.persistence.PendingSubmissions.Pending;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.messaging.Traces;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads, edits, submits, withdraws and discards stored orders. Each change takes a {@code precondition}, the caller's If-Match: it
 * gets the revision that the order had before the change, and throws if the caller expected another.
 */
@Singleton
public class Orders {
    private final Database database;
    private final Outbox outbox;
    private final OrderRepository repository;
    private final OrderHistory history;
    private final IdempotencyKeys keys;
    private final Dispatcher dispatcher;
    private final ReversalChecks reversals;
    private final OrderMetrics metrics;
    private final Clock clock;

    Orders(
            Database database,
            Outbox outbox,
            OrderRepository repository,
            OrderHistory history,
            IdempotencyKeys keys,
            Dispatcher dispatcher,
            ReversalChecks reversals,
            OrderMetrics metrics,
            Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.repository = repository;
        this.history = history;
        this.keys = keys;
        this.dispatcher = dispatcher;
        this.reversals = reversals;
        this.metrics = metrics;
        this.clock = clock;
    }

    public Uni<DiscountOrder> get(UUID id) {
        return database.read(() -> find(id, LockModeType.NONE));
    }

    /** Leaves out the orders that cannot be read. */
    public Uni<Page<DiscountOrder>> list(OrderFilter filter, PageRequest<UUID> page) {
        return database.searchInSnapshot(() -> repository.page(filter, page))
                .map(found -> new Page<>(
                        found.items().stream().filter(metrics::checkReadable).toList(), found.next()));
    }

    public Uni<Long> count(OrderFilter filter) {
        return database.search(() -> repository.countMatching(filter));
    }

    public Uni<Page<OrderEvent>> history(UUID id, PageRequest<Integer> page) {
        return database.read(() -> find(id, LockModeType.NONE).chain(() -> history.page(id, page)))
                .invoke(found -> {
                    if (found.items().stream().anyMatch(event -> event.detail().equals(OrderEvent.Detail.NONE))) {
                        metrics.reportUnreadable(id);
                    }
                });
    }

    public Uni<DiscountOrder> edit(UUID id, OrderContent content, LongConsumer precondition, Caller caller) {
        return outbox.transaction(() -> move(
                id,
                precondition,
                order -> history.insertStatement(List.of(order.edit(content, stamp(caller))))
                        .run()));
    }

    /** A repeat under the same key submits nothing, and gives the order as it stands. */
    public Uni<DiscountOrder> submit(
            UUID id, LongConsumer precondition, @Nullable String idempotencyKey, Caller caller) {
        String traceparent = Traces.current();
        Supplier<Uni<DiscountOrder>> submitting = () -> move(
                id,
                precondition,
                order -> order.submit(Ids.next(), stamp(caller))
                        .map(event -> dispatch(new Pending(order, traceparent), List.of(event)))
                        .orElseGet(Writes.NONE::run));
        if (idempotencyKey == null) {
            return outbox.transaction(submitting);
        }
        IdempotencyKey key = IdempotencyKey.ofSubmit(caller, idempotencyKey, id);
        return IdempotencyKeys.retryWhileHeld(
                IdempotencyKeys.HELD_TIMEOUT,
                () -> outbox.transaction(
                        () -> keys.once(key, () -> submitting.get().replaceWith(id))
                                .chain(() -> find(id, LockModeType.NONE))));
    }

    public Uni<DiscountOrder> withdraw(UUID id, String reason, LongConsumer precondition, Caller caller) {
        return database.transaction(() -> move(
                id,
                precondition,
                order -> history.insertStatement(
                                order.withdraw(reason, stamp(caller)).stream().toList())
                        .run()));
    }

    public Uni<Void> discard(UUID id, LongConsumer precondition) {
        return database.transaction(() -> move(id, precondition, order -> {
                    order.discard();
                    return history.erase(id).chain(() -> repository.delete(order));
                }))
                .replaceWithVoid();
    }

    public static OrderException notFound() {
        return new OrderException(OrderException.Reason.ORDER_NOT_FOUND, "There is no order with this id.");
    }

    /**
     * Locks the order and changes it, within the current transaction. The state is checked before the precondition,
     * since RFC 9110 puts a conflict before a failed precondition.
     */
    private Uni<DiscountOrder> move(UUID id, LongConsumer precondition, Function<DiscountOrder, Uni<Void>> move) {
        return lock(id).call(order -> {
            long revision = order.revision();
            Uni<Void> storing = move.apply(order);
            precondition.accept(revision);
            return storing;
        });
    }

    /** Stores the history of an order that has just been submitted, and sends it to the validator. */
    Uni<Void> dispatch(Pending submitted, List<OrderEvent> events) {
        return reversals
                .requireUpToDate(List.of(submitted.order()))
                .chain(() -> history.insertStatement(events)
                        .and(dispatcher.dispatchStatement(List.of(submitted)))
                        .run());
    }

    Uni<DiscountOrder> lock(UUID id) {
        return find(id, LockModeType.PESSIMISTIC_WRITE);
    }

    Stamp stamp(Caller caller) {
        return new Stamp(clock.instant(), caller.name(), caller.id());
    }

    private Uni<DiscountOrder> find(UUID id, LockModeType lock) {
        return repository
                .findById(id, lock)
                .onItem()
                .ifNull()
                .failWith(Orders::notFound)
                .invoke(metrics::checkReadable);
    }
}
