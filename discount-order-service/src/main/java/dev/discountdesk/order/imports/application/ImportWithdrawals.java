package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.UUID;

/** Withdraws an import's refused and edited orders. Each batch is a transaction, and a repeat takes up what is left. */
@Singleton
public class ImportWithdrawals {
    private static final int ITEMS_PER_BATCH = 500;

    /** How many orders this request withdrew. */
    public record Count(int withdrawn) {}

    private final Database database;
    private final Imports imports;
    private final OrderRepository orders;
    private final OrderHistory history;
    private final Clock clock;

    ImportWithdrawals(Database database, Imports imports, OrderRepository orders, OrderHistory history, Clock clock) {
        this.database = database;
        this.imports = imports;
        this.orders = orders;
        this.history = history;
        this.clock = clock;
    }

    public Uni<Count> withdraw(UUID importId, String reason, Caller caller) {
        return imports.progress(importId)
                .chain(() -> database.search(() -> orders.withdrawable(importId)))
                .chain(open -> Slices.inTurn(
                        Slices.of(open, PageRequest.Sized::size, ITEMS_PER_BATCH),
                        batch -> database.transaction(() -> orders.lockAll(batch.stream()
                                        .map(PageRequest.Sized::key)
                                        .toList())
                                .chain(locked -> withdrawAll(locked, reason, caller)))))
                .map(counts ->
                        new Count(counts.stream().mapToInt(Integer::intValue).sum()));
    }

    /** Withdraws those of the orders that are open, within the transaction that has locked them. */
    Uni<Integer> withdrawAll(List<DiscountOrder> locked, String reason, Caller caller) {
        Stamp stamp = new Stamp(clock.instant(), caller.name(), caller.id());
        List<DiscountOrder> open = locked.stream()
                .filter(order -> order.isReadable() && order.lifeCycle().isOpen())
                .toList();
        List<OrderEvent> events = open.stream()
                .map(order -> order.withdraw(reason, stamp).orElseThrow())
                .toList();
        return orders.updateStatement(open)
                .and(history.insertStatement(events))
                .run()
                .replaceWith(open.size());
    }
}
