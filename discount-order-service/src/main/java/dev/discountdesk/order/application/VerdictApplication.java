package dev.discountdesk.order.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.order.persistence.PendingSubmissions;
import dev.discountdesk.order.persistence.PendingSubmissions.Pending;
import dev.discountdesk.platform.messaging.Received;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.LockTimeoutException;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Applies verdicts to the orders that await them. Any other verdict changes nothing. */
@Singleton
public class VerdictApplication {
    /** Announced within the service once verdicts are committed, with the orders as they now stand. */
    public record Applied(List<Pending> orders) {}

    private record Decided(List<Pending> submissions, List<DiscountOrder> orders, List<OrderEvent> events) {
        int itemCount() {
            return orders.stream().mapToInt(DiscountOrder::itemCount).sum();
        }
    }

    private final Database database;
    private final PendingSubmissions pending;
    private final OrderRepository orders;
    private final OrderHistory history;
    private final ReversalChecks reversals;
    private final Event<Applied> announcements;

    VerdictApplication(
            Database database,
            PendingSubmissions pending,
            OrderRepository orders,
            OrderHistory history,
            ReversalChecks reversals,
            Event<Applied> announcements) {
        this.database = database;
        this.pending = pending;
        this.orders = orders;
        this.history = history;
        this.reversals = reversals;
        this.announcements = announcements;
    }

    /**
     * An order whose row another transaction keeps locked is skipped, so that it holds up no others. Its submission
     * becomes overdue and is published again, and its verdict then comes again.
     */
    public Uni<Void> apply(List<Received<Verdict>> batch) {
        List<Verdict> verdicts = batch.stream().map(Received::data).toList();
        return applyAll(verdicts)
                .onFailure(LockTimeoutException.class)
                .recoverWithUni(() -> database.read(() -> pending.withoutLockedOrders(verdicts))
                        .chain(this::applyAll));
    }

    private Uni<Void> applyAll(List<Verdict> verdicts) {
        Map<UUID, Verdict> bySubmission = new HashMap<>();
        verdicts.forEach(verdict -> bySubmission.putIfAbsent(verdict.submissionId(), verdict));
        return Multi.createBy()
                .repeating()
                .uni(() ->
                        database.withoutTransaction(Database.BATCH_TIMEOUT, () -> applyToAwaitingOrders(bySubmission)))
                .whilst(items -> items >= OrderRepository.MAX_ITEMS_AT_ONCE)
                .onItem()
                .ignoreAsUni();
    }

    /** The steps of applying verdicts, to as many orders as fit in memory. Gives the number of their items. */
    private Uni<Integer> applyToAwaitingOrders(Map<UUID, Verdict> bySubmission) {
        return pending.awaiting(bySubmission.values(), OrderRepository.MAX_ITEMS_AT_ONCE)
                .map(awaiting -> decide(awaiting, bySubmission))
                .call(this::store)
                .invoke(decided -> announcements.fire(new Applied(decided.submissions())))
                .map(Decided::itemCount);
    }

    private static Decided decide(List<Pending> awaiting, Map<UUID, Verdict> bySubmission) {
        List<DiscountOrder> orders = awaiting.stream().map(Pending::order).toList();
        List<OrderEvent> events = orders.stream()
                .map(order -> order.apply(requireNonNull(bySubmission.get(order.submissionId())))
                        .orElseThrow())
                .toList();
        return new Decided(awaiting, orders, events);
    }

    /**
     * One statement, and no lock. If another replica has applied one of the verdicts since the read, the history refuses
     * a second entry with that revision, nothing is stored, and the batch is tried again.
     */
    private Uni<Void> store(Decided decided) {
        return reversals
                .marksStatement(decided.orders())
                .chain(marks -> history.insertStatement(decided.events())
                        .and(orders.updateVerdictsStatement(decided.orders()))
                        .and(pending.deleteStatement(decided.orders()))
                        .and(marks)
                        .run());
    }
}
