package dev.discountdesk.order.application;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.persistence.IdempotencyKeys;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.Now;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.messaging.Traces;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.GroupCommit;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Creates orders. Those that arrive while a commit is under way share the next one. */
@Singleton
public class OrderIntake {
    private static final Logger ORDERS = Logger.getLogger(Traces.ORDER_LOG);
    private static final int MAX_ITEMS_A_COMMIT = 2000;

    private record Entry(
            DiscountOrder order,
            List<OrderEvent> events,
            IdempotencyKeys.@Nullable Claim claim,
            @Nullable String traceparent) {}

    private final Database database;
    private final Outbox outbox;
    private final OrderRepository orders;
    private final OrderHistory history;
    private final IdempotencyKeys keys;
    private final Dispatcher dispatcher;
    private final GroupCommit<Entry, Set<UUID>> commits =
            new GroupCommit<>(entry -> entry.order().itemCount(), MAX_ITEMS_A_COMMIT, this::commit);

    OrderIntake(
            Database database,
            Outbox outbox,
            OrderRepository orders,
            OrderHistory history,
            IdempotencyKeys keys,
            Dispatcher dispatcher) {
        this.database = database;
        this.outbox = outbox;
        this.orders = orders;
        this.history = history;
        this.keys = keys;
        this.dispatcher = dispatcher;
    }

    /** Gives the new order once it is durable, or the order that the key made before, as it stands now. */
    public Uni<DiscountOrder> create(
            OrderContent content, boolean submit, @Nullable String idempotencyKey, Caller caller) {
        Stamp stamp = new Stamp(Now.instant(), caller.name());
        DiscountOrder.Created created = DiscountOrder.create(Ids.next(), content, null, stamp);
        DiscountOrder order = created.order();
        List<OrderEvent> events = submit
                ? List.of(created.event(), order.submit(Ids.next(), stamp).orElseThrow())
                : List.of(created.event());
        // The fingerprint is of what the body means, so a repeat may be spaced or spelled otherwise.
        IdempotencyKeys.Claim claim = idempotencyKey == null
                ? null
                : IdempotencyKeys.Claim.of(
                        caller, idempotencyKey, Json.write(content).getBytes(StandardCharsets.UTF_8), order.id());
        String traceparent = Traces.current();
        return commits.join(new Entry(order, events, claim, traceparent)).chain(claimed -> {
            if (claim != null && !claimed.contains(order.id())) {
                return madeBefore(claim);
            }
            Traces.log(ORDERS, order.id(), traceparent, submit ? "is submitted" : "is saved");
            return Uni.createFrom().item(order);
        });
    }

    /** Gives the ids of the orders whose idempotency key was free. */
    private Uni<Set<UUID>> commit(List<Entry> entries) {
        List<IdempotencyKeys.Claim> claims =
                entries.stream().map(Entry::claim).filter(Objects::nonNull).toList();
        if (claims.isEmpty()) {
            return outbox.write(store(entries)).replaceWith(Set.of());
        }
        return outbox.transaction(() -> keys.claim(claims)
                .call(claimed -> store(entries.stream()
                                .filter(entry -> entry.claim() == null
                                        || claimed.contains(entry.order().id()))
                                .toList())
                        .run()));
    }

    private Writes store(List<Entry> entries) {
        return orders.insert(entries.stream().map(Entry::order).toList())
                .and(history.append(entries.stream()
                        .flatMap(entry -> entry.events().stream())
                        .toList()))
                .and(dispatcher.dispatch(entries.stream()
                        .filter(entry -> entry.order().awaitsVerdict())
                        .map(entry -> Dispatcher.Parcel.of(entry.order(), entry.traceparent()))
                        .toList()));
    }

    private Uni<DiscountOrder> madeBefore(IdempotencyKeys.Claim claim) {
        return database.read(() -> keys.madeBefore(claim).chain(id -> orders.findById(id)))
                .onItem()
                .ifNull()
                .failWith(() -> Problem.of(
                                410,
                                "ORDER_DISCARDED",
                                "The order is gone",
                                "The order that this Idempotency-Key made was discarded.")
                        .exception());
    }
}
