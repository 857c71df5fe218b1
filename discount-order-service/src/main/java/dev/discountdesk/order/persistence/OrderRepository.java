package dev.discountdesk.order.persistence;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** The orders. Batches use plain SQL: one statement, where Hibernate would run one for each row. */
@ApplicationScoped
public class OrderRepository implements PanacheRepositoryBase<DiscountOrder, UUID> {
    /** The orders that are loaded at one time have at most this many items in all. */
    public static final int MAX_ITEMS_AT_ONCE = 10_000;

    static final int MAX_BYTES_PER_PAGE = 1 << 20;

    private static final String UPDATE_VERDICTS = OrderTable.SET_BY_VERDICT.updateSql(OrderTable.ID);
    private static final String UPDATE = OrderTable.ALL.updateSql(OrderTable.ID);

    /** The select list that {@link #read} reads. */
    public static final String COLUMNS = OrderTable.ALL.selectList();

    private static final String NOT_AWAITING_VERDICT = "select " + COLUMNS
            + " from discount_order where id = any($1) and (state <> 'DRAFT' or submitted_at is null)";

    /** About how many bytes an order takes in an answer, with 1000 for its links and short fields. */
    private static final String BYTES = """
            1000 + octet_length(items) + octet_length(violations) + coalesce(octet_length(reason), 0)
            + coalesce(octet_length(reference), 0) + coalesce(octet_length(decline_reason), 0)
            + coalesce(octet_length(ended), 0)""";

    public static DiscountOrder read(Row row) {
        return OrderTable.READER.apply(row);
    }

    public Writes insertStatement(List<DiscountOrder> orders) {
        return OrderTable.ALL.insertStatement(orders);
    }

    /** For orders that were read by {@link #lockAll}. */
    public Writes updateStatement(List<DiscountOrder> orders) {
        return Writes.of(orders, UPDATE, OrderTable.ALL.arrays(orders));
    }

    public Writes updateVerdictsStatement(List<DiscountOrder> decided) {
        return Writes.of(decided, UPDATE_VERDICTS, OrderTable.SET_BY_VERDICT.arrays(decided));
    }

    /** Notes that other orders have taken the place of these refused ones. That holds until one is submitted again. */
    public Writes markCorrectedStatement(List<UUID> ids) {
        return Writes.of(
                ids,
                "update discount_order set corrected_submission = submission where id = any($1) and state = 'INVALID'",
                Sql.uuids(ids, id -> id));
    }

    /** Newest first. */
    public Uni<List<DiscountOrder>> findAll(Collection<UUID> ids) {
        return ids.isEmpty() ? Uni.createFrom().item(List.of()) : list("id in ?1", Sort.descending("id"), ids);
    }

    /** In the order of the ids. Unlike {@link #findAll}, it takes any number of them. */
    public Uni<List<DiscountOrder>> readAll(List<UUID> ids) {
        return Sql.list(
                "select o.* from unnest($1::uuid[]) with ordinality asked (order_id, place) cross join lateral (select "
                        + COLUMNS + " from discount_order where id = order_id limit 1) o order by place",
                OrderRepository::read,
                Sql.uuids(ids.stream().distinct().toList(), id -> id));
    }

    /** Oldest first. They stay locked until the transaction ends. */
    public Uni<List<DiscountOrder>> lockAll(List<UUID> ids) {
        return Sql.list(
                "select " + COLUMNS + " from discount_order where id = any($1) order by id for update",
                OrderRepository::read,
                Sql.uuids(ids, id -> id));
    }

    /** The import's orders that await approval, oldest first, each with its number of items. */
    public Uni<List<PageRequest.Sized<UUID>>> awaitingApproval(UUID importId) {
        return ofImport(importId, OrderFilter.AWAITING_APPROVAL);
    }

    /** The import's orders that can be withdrawn, oldest first, each with its number of items. */
    public Uni<List<PageRequest.Sized<UUID>>> withdrawable(UUID importId) {
        return ofImport(importId, "(state = 'INVALID' or submitted_at is null) and not withdrawn");
    }

    public Uni<Long> countAwaitingApproval() {
        return count("approval.awaitingApproval = true and lifeCycle.state = ?1", DiscountOrder.State.INVALID);
    }

    public Uni<List<DiscountOrder>> notAwaitingVerdict(Collection<UUID> ids) {
        return Sql.list(NOT_AWAITING_VERDICT, OrderRepository::read, Sql.uuids(ids, id -> id));
    }

    /** Newest first. The sizes are read before the orders, so that a page of large ones can end before its limit. */
    public Uni<Page<DiscountOrder>> page(OrderFilter filter, PageRequest<UUID> page) {
        Conditions where = filter.conditions().and("id < %s", page.after());
        String sql = "select id, " + BYTES + " from discount_order where " + where.clause() + " order by id desc limit "
                + page.rowsToFetch();
        return Sql.list(sql, row -> new PageRequest.Sized<>(row.uuid(), row.integer()), where.parameters())
                .map(sized -> page.keysThatFit(sized, MAX_BYTES_PER_PAGE))
                .chain(fitting -> findAll(fitting.items()).map(orders -> new Page<>(orders, fitting.next())));
    }

    public Uni<Long> countMatching(OrderFilter filter) {
        Conditions where = filter.conditions();
        return Sql.one("select count(*) from discount_order where " + where.clause(), Row::number, where.parameters());
    }

    private static Uni<List<PageRequest.Sized<UUID>>> ofImport(UUID importId, String condition) {
        return Sql.list(
                "select id, item_count from discount_order where import_id = $1 and " + condition + " order by id",
                row -> new PageRequest.Sized<>(row.uuid(), row.integer()),
                importId);
    }
}
