package dev.discountdesk.order.application;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.order.persistence.ReversalQueries;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Undoes VALIDATED orders by writing their reversals, which are then submitted and judged like any order. */
@Singleton
public class ReversalDrafting {
    private final Database database;
    private final Orders orders;
    private final OrderIntake intake;
    private final ReversalQueries queries;
    private final Previews previews;

    ReversalDrafting(Database database, Orders orders, OrderIntake intake, ReversalQueries queries, Previews previews) {
        this.database = database;
        this.orders = orders;
        this.intake = intake;
        this.queries = queries;
        this.previews = previews;
    }

    /** Saves the order's reversal as a DRAFT. The caller is its author, and it inherits no approval. */
    public Uni<DiscountOrder> reverse(UUID id, Caller caller) {
        return orders.get(id)
                .invoke(ReversalDrafting::requireReversible)
                .chain(order -> undo(List.of(order), other -> false).map(parts -> single(parts, order)))
                .chain(content -> intake.accept(content, false, null, caller));
    }

    /** What undoes these reversible orders, in the order given. {@code undoneToo} is as in {@link Reversals#undo}. */
    public Uni<List<OrderContent>> undo(List<DiscountOrder> validated, Predicate<UUID> undoneToo) {
        Set<ClientId> clients =
                validated.stream().map(order -> order.content().clientId()).collect(Collectors.toSet());
        return database.search(() -> queries.earlier(clients))
                .map(Reversals::new)
                .chain(reversals -> previews.standing(validated.stream()
                                .flatMap(order -> reversals.affectedBy(order).stream())
                                .distinct()
                                .toList())
                        .map(standing -> validated.stream()
                                .flatMap(order -> reversals.undo(order, standing, undoneToo).stream())
                                .toList()));
    }

    public static OrderException endedDaysUnknown(UUID orderId) {
        return new OrderException(
                OrderException.Reason.ORDER_NOT_REVERSIBLE,
                "Order " + orderId
                        + " was decided by version 1.0, which did not record the days that it ended. Write the reversal by hand.");
    }

    private static void requireReversible(DiscountOrder order) {
        if (order.state() != DiscountOrder.State.VALIDATED) {
            throw OrderException.stateConflict("reversed", "is not VALIDATED, so it has no effect to undo");
        }
        if (!Reversals.isReversible(order)) {
            throw endedDaysUnknown(order.id());
        }
    }

    private static OrderContent single(List<OrderContent> parts, DiscountOrder order) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        if (parts.isEmpty() && order.undoTrail().reversedBy() != null) {
            throw OrderException.stateConflict(
                    "reversed",
                    "has been reversed by order " + order.undoTrail().reversedBy());
        }
        throw new OrderException(
                OrderException.Reason.ORDER_NOT_REVERSIBLE,
                parts.isEmpty()
                        ? "Nothing is left to undo: later orders have ended all that this one granted."
                        : "Its reversal would have more than " + OrderItem.MAX_PER_ORDER
                                + " items. Write it by hand, as several orders.");
    }
}
