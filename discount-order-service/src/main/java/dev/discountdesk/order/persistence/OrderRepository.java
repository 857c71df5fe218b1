package dev.discountdesk.order.persistence;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

@ApplicationScoped
public class OrderRepository implements PanacheRepositoryBase<DiscountOrder, UUID> {
    /** How many items' worth of orders to hold in memory at once. */
    public static final int MAX_ITEMS_AT_ONCE = 10_000;

    private record Listed(UUID id, int itemCount) {}

    public Uni<Void> insert(List<DiscountOrder> orders) {
        return getSession().chain(session -> session.persistAll(orders.toArray()));
    }

    /** In the order of their ids. */
    public Uni<List<DiscountOrder>> findAll(Collection<UUID> ids) {
        return select("order by id", ids);
    }

    /** Locks in the order of the ids, so that two batches cannot deadlock. */
    public Uni<List<DiscountOrder>> lockAll(Collection<UUID> ids) {
        return select("order by id for no key update", ids);
    }

    public Uni<List<DiscountOrder>> notAwaitingVerdict(Collection<UUID> ids) {
        return select("and (state <> 'DRAFT' or submitted_at is null)", ids);
    }

    /** Writes the changes so far, and lets go of the entities. */
    public Uni<Void> flushAndClear() {
        return getSession().chain(session -> session.flush().invoke(session::clear));
    }

    /** Newest first. A page of very large orders ends before its limit. */
    public Uni<Page<DiscountOrder>> page(OrderFilter filter, PageRequest<UUID> page) {
        Conditions where = Conditions.forSql()
                .and("client_id = %s", Objects.toString(filter.clientId(), null))
                .and("reference = %s", filter.reference())
                .and("import_id = %s", filter.importId())
                .and("id < %s", page.after());
        if (filter.state() != null) {
            // Spelled out, so that the planner can always tell whether the partial index on state applies.
            where.and("state = '" + filter.state().name() + "'");
        }
        String sql = "select id, item_count from discount_order where " + where.clause() + " order by id desc limit "
                + page.rowsToFetch();
        return Sql.list(sql, row -> new Listed(row.uuid(), row.integer()), where.parameters())
                .chain(listed -> {
                    int fitting = listed.isEmpty()
                            ? 1
                            : Slices.of(listed, Listed::itemCount, MAX_ITEMS_AT_ONCE)
                                    .get(0)
                                    .size();
                    Page<UUID> ids = new PageRequest<>(Math.min(page.limit(), fitting), page.after())
                            .pageOf(listed, last -> Cursor.of(last.id()))
                            .map(Listed::id);
                    return select("order by id desc", ids.items()).map(orders -> new Page<>(orders, ids.next()));
                });
    }

    private Uni<List<DiscountOrder>> select(String rest, Collection<UUID> ids) {
        if (ids.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return getSession()
                .chain(session -> session.createNativeQuery(
                                "select * from discount_order where id = any(?1) " + rest, DiscountOrder.class)
                        .setParameter(1, Sql.uuids(ids, id -> id))
                        .getResultList());
    }
}
