package dev.discountdesk.order.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.persistence.IdempotencyKey;
import dev.discountdesk.order.persistence.IdempotencyKeys;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.order.persistence.PendingSubmissions.Pending;
import dev.discountdesk.platform.async.GroupCommit;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.messaging.Traces;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Accepts new orders. Those that arrive while a commit is under way share the next one. A submitted order then goes to
 * the validator through the outbox, and comes back in {@link VerdictApplication}.
 */
@Singleton
public class OrderIntake {
    private static final Logger ORDERS = Logger.getLogger(Traces.ORDER_LOG);
    private static final int MAX_ITEMS_PER_COMMIT = 2000;

    private record Entry(
            DiscountOrder order,
            List<OrderEvent> events,
            @Nullable IdempotencyKey key,
            @Nullable String traceparent) {
        boolean isNew(Set<UUID> claimed) {
            return key == null || claimed.contains(order.id());
        }
    }

    private final Database database;
    private final Outbox outbox;
    private final OrderRepository orders;
    private final OrderHistory history;
    private final IdempotencyKeys keys;
    private final Dispatcher dispatcher;
    private final ReversalChecks reversals;
    private final Clock clock;
    private final GroupCommit<Entry, Set<UUID>> commits =
            new GroupCommit<>(entry -> entry.order().itemCount(), MAX_ITEMS_PER_COMMIT, this::commit);

    OrderIntake(
            Database database,
            Outbox outbox,
            OrderRepository orders,
            OrderHistory history,
            IdempotencyKeys keys,
            Dispatcher dispatcher,
            ReversalChecks reversals,
            Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.orders = orders;
        this.history = history;
        this.keys = keys;
        this.dispatcher = dispatcher;
        this.reversals = reversals;
        this.clock = clock;
    }

    /**
     * The steps of accepting an order. Gives the new order once it is durable. If the idempotency key was used before, it
     * stores nothing, and gives the order that the key made then.
     */
    public Uni<DiscountOrder> accept(
            OrderContent content, boolean submit, @Nullable String idempotencyKey, Caller caller) {
        Entry entry = draft(content, submit, idempotencyKey, caller);
        Supplier<Uni<DiscountOrder>> storing = () -> checkReversal(entry)
                .chain(() -> commits.join(entry))
                .chain(claimed -> entry.isNew(claimed) ? logAccepted(entry) : madeBefore(requireNonNull(entry.key())));
        return idempotencyKey == null
                ? storing.get()
                : IdempotencyKeys.retryWhileHeld(IdempotencyKeys.HELD_TIMEOUT, storing);
    }

    /** Saves a DRAFT within the current transaction. */
    Uni<DiscountOrder> save(DiscountOrder.Created created) {
        Entry entry = new Entry(created.order(), List.of(created.event()), null, Traces.current());
        return insertStatement(List.of(entry)).run().chain(() -> logAccepted(entry));
    }

    private Stamp stamp(Caller caller) {
        return new Stamp(clock.instant(), caller.name(), caller.id());
    }

    private Entry draft(OrderContent content, boolean submit, @Nullable String idempotencyKey, Caller caller) {
        Stamp stamp = stamp(caller);
        DiscountOrder.Created created = DiscountOrder.create(Ids.next(), content, null, stamp);
        DiscountOrder order = created.order();
        List<OrderEvent> events = submit
                ? List.of(created.event(), order.submit(Ids.next(), stamp).orElseThrow())
                : List.of(created.event());
        IdempotencyKey key = idempotencyKey == null
                ? null
                : IdempotencyKey.ofCreate(caller, idempotencyKey, content, submit, order.id());
        return new Entry(order, events, key, Traces.current());
    }

    /** A repeat of a request that was accepted is not checked again. */
    private Uni<Void> checkReversal(Entry entry) {
        if (!entry.order().awaitsVerdict() || !ReversalChecks.mayPutDaysBack(entry.order())) {
            return Uni.createFrom().voidItem();
        }
        return database.read(() -> keys.isStored(entry.key())
                .chain(isRepeat -> reversals.requireUpToDate(isRepeat ? List.of() : List.of(entry.order()))));
    }

    /**
     * Claims the idempotency keys, and stores the new orders with their history and their outbox rows. Gives the ids of
     * the orders whose key was free.
     */
    private Uni<Set<UUID>> commit(List<Entry> entries) {
        List<IdempotencyKey> wanted =
                entries.stream().map(Entry::key).filter(Objects::nonNull).toList();
        if (wanted.isEmpty()) {
            return outbox.write(insertStatement(entries)).replaceWith(Set.of());
        }
        return outbox.transaction(() -> keys.claim(wanted)
                .call(claimed -> insertStatement(entries.stream()
                                .filter(entry -> entry.isNew(claimed))
                                .toList())
                        .run()));
    }

    private Writes insertStatement(List<Entry> entries) {
        List<OrderEvent> events =
                entries.stream().flatMap(entry -> entry.events().stream()).toList();
        List<Pending> submitted = entries.stream()
                .filter(entry -> entry.order().awaitsVerdict())
                .map(entry -> new Pending(entry.order(), entry.traceparent()))
                .toList();
        return orders.insertStatement(entries.stream().map(Entry::order).toList())
                .and(history.insertStatement(events))
                .and(dispatcher.dispatchStatement(submitted));
    }

    private static Uni<DiscountOrder> logAccepted(Entry entry) {
        DiscountOrder order = entry.order();
        Traces.log(ORDERS, order.id(), entry.traceparent(), order.awaitsVerdict() ? "is submitted" : "is saved");
        return Uni.createFrom().item(order);
    }

    private Uni<DiscountOrder> madeBefore(IdempotencyKey key) {
        return database.read(() -> keys.madeBefore(key).chain(id -> orders.findById(id)))
                .onItem()
                .ifNull()
                .failWith(() -> new OrderException(
                        OrderException.Reason.ORDER_DISCARDED,
                        "The order that this Idempotency-Key made was discarded."));
    }
}
