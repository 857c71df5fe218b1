package dev.discountdesk.order.application;

import dev.discountdesk.order.domain.AttributedOrder;
import dev.discountdesk.order.domain.Authors;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.LifeCycle;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;

/** Tells who is behind an order. The history is read only for the few orders whose own row cannot tell. */
@Singleton
public class Authorship {

    private final Database database;
    private final Orders orders;
    private final OrderHistory history;

    Authorship(Database database, Orders orders, OrderHistory history) {
        this.database = database;
        this.orders = orders;
        this.history = history;
    }

    public Uni<AttributedOrder> of(DiscountOrder order, Caller caller) {
        return of(List.of(order), caller).map(found -> found.get(0));
    }

    public Uni<List<AttributedOrder>> of(List<DiscountOrder> shown, Caller caller) {
        Stamp person = orders.stamp(caller);
        return lookUp(shown, Authorship::hidesOrderer, history::orderersOf)
                .chain(orderers -> lookUp(shown, DiscountOrder::isDeclinable, history::authorsOf)
                        .map(authors -> shown.stream()
                                .map(order -> new AttributedOrder(
                                        order,
                                        orderers.getOrDefault(
                                                order.id(), order.lifeCycle().submittedBy()),
                                        authors.getOrDefault(order.id(), Authors.UNKNOWN)
                                                .include(person)))
                                .toList()));
    }

    /** A later submission may be an approver's, and version 1.0 named the submitter in the history alone. */
    private static boolean hidesOrderer(DiscountOrder order) {
        LifeCycle lifeCycle = order.lifeCycle();
        return lifeCycle.submittedAt() != null && (lifeCycle.submission() > 1 || lifeCycle.submittedBy() == null);
    }

    private <T> Uni<Map<UUID, T>> lookUp(
            List<DiscountOrder> shown,
            Predicate<DiscountOrder> needsIt,
            Function<List<UUID>, Uni<Map<UUID, T>>> query) {
        List<UUID> ids = shown.stream().filter(needsIt).map(DiscountOrder::id).toList();
        return ids.isEmpty() ? Uni.createFrom().item(Map.of()) : database.read(() -> query.apply(ids));
    }
}
