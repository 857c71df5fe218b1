package dev.discountdesk.order.application;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.order.persistence.RelatedOrders;
import dev.discountdesk.order.persistence.ReversalQueries;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** What is checked when a reversal is submitted, and noted when it is decided. Call it within a session. */
@Singleton
public class ReversalChecks {
    private static final Logger LOG = Logger.getLogger(ReversalChecks.class);

    /** A reversal that would put back days of an order that has been reversed since it was written. */
    public record Outdated(DiscountOrder reversal, UUID revived) {}

    private final RelatedOrders related;
    private final ReversalQueries queries;

    ReversalChecks(RelatedOrders related, ReversalQueries queries) {
        this.related = related;
        this.queries = queries;
    }

    /** False for nearly every order, which then needs no check and no query. */
    static boolean mayPutDaysBack(DiscountOrder order) {
        return order.undoTrail().reverses() != null
                && order.isReadable()
                && order.content().items().stream().anyMatch(OrderItem.Add.class::isInstance);
    }

    public Uni<List<Outdated>> outdatedAmong(List<DiscountOrder> orders) {
        return related.workOn(
                orders.stream().filter(ReversalChecks::mayPutDaysBack).toList(),
                (some, reversals) -> some.stream()
                        .flatMap(order -> reversals.flatMap(known -> known.revivedBy(order)).stream()
                                .map(revived -> new Outdated(order, revived)))
                        .toList());
    }

    public Uni<Void> requireUpToDate(List<DiscountOrder> orders) {
        return outdatedAmong(orders)
                .invoke(outdated -> {
                    if (!outdated.isEmpty()) {
                        throw refusal(outdated.get(0));
                    }
                })
                .replaceWithVoid();
    }

    /** Brings {@code reversedBy} up to date for the clients that have a VALIDATED reversal among these orders. */
    Uni<Writes> marksStatement(List<DiscountOrder> decided) {
        List<DiscountOrder> validated = decided.stream()
                .filter(order -> order.state() == DiscountOrder.State.VALIDATED)
                .toList();
        Set<String> clients = validated.stream()
                .filter(order -> order.undoTrail().reverses() != null)
                .map(order -> order.storedContent().clientId())
                .collect(Collectors.toSet());
        return related.workOn(
                        validated.stream()
                                .filter(order ->
                                        clients.contains(order.storedContent().clientId()))
                                .toList(),
                        ReversalChecks::marks)
                .map(queries::markStatement);
    }

    private static List<Reversals.ReversedBy> marks(List<DiscountOrder> orders, Optional<Reversals> reversals) {
        if (reversals.isEmpty()) {
            LOG.warnf(
                    "No order is marked as reversed for order %s: its related orders are too many, or damaged",
                    orders.get(0).id());
        }
        return reversals.map(Reversals::changedMarks).orElse(List.of());
    }

    private static OrderException refusal(Outdated outdated) {
        return OrderException.notReversible(
                "The reversal of order " + outdated.reversal().undoTrail().reverses()
                        + " would put back days of order " + outdated.revived()
                        + ", whose own reversal has been submitted since. Ask for a new reversal, which leaves those days out.");
    }
}
