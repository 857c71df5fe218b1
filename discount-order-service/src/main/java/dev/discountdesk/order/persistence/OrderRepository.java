package dev.discountdesk.order.persistence;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.json.Json;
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
import java.util.Objects;
import java.util.UUID;

@ApplicationScoped
public class OrderRepository implements PanacheRepositoryBase<DiscountOrder, UUID> {
    /** How many items' worth of orders to hold in memory at once. */
    public static final int MAX_ITEMS_AT_ONCE = 10_000;

    private static final String INSERT = """
            insert into discount_order (id, client_id, reference, reason, items, item_count, state, submission,
                submission_id, submitted_at, decided_at, violations, revision, created_at, import_id)
            select * from unnest($1::uuid[], $2::text[], $3::text[], $4::text[], $5::text[], $6::integer[], $7::text[],
                $8::integer[], $9::uuid[], $10::timestamptz[], $11::timestamptz[], $12::text[], $13::integer[],
                $14::timestamptz[], $15::uuid[])
            """;

    /** The second condition keeps the planner to the primary key, however many rows it expects. */
    private static final String STORE_VERDICTS = """
            update discount_order
            set state = new.state, decided_at = new.decided_at, violations = new.violations, revision = new.revision
            from unnest($1::uuid[], $2::text[], $3::timestamptz[], $4::text[], $5::integer[])
                new (id, state, decided_at, violations, revision)
            where discount_order.id = new.id and discount_order.id = any($1)
            """;

    /** With one statement, where Hibernate would run one for each. The session does not come to know them. */
    public Writes insert(List<DiscountOrder> orders) {
        List<OrderContent> contents =
                orders.stream().map(DiscountOrder::content).toList();
        return Writes.of(
                orders,
                INSERT,
                Sql.uuids(orders, DiscountOrder::id),
                Sql.texts(contents, OrderContent::clientId),
                Sql.texts(contents, OrderContent::reference),
                Sql.texts(contents, OrderContent::reason),
                Sql.texts(contents, content -> Json.write(content.items())),
                Sql.integers(orders, DiscountOrder::itemCount),
                Sql.texts(orders, DiscountOrder::state),
                Sql.integers(orders, DiscountOrder::submission),
                Sql.uuids(orders, DiscountOrder::submissionId),
                Sql.instants(orders, DiscountOrder::submittedAt),
                Sql.instants(orders, DiscountOrder::decidedAt),
                Sql.texts(orders, order -> Json.write(order.violations())),
                Sql.integers(orders, DiscountOrder::revision),
                Sql.instants(orders, DiscountOrder::createdAt),
                Sql.uuids(orders, DiscountOrder::importId));
    }

    /** Newest first. */
    public Uni<List<DiscountOrder>> findAll(Collection<UUID> ids) {
        return ids.isEmpty() ? Uni.createFrom().item(List.of()) : list("id in ?1", Sort.descending("id"), ids);
    }

    public Uni<List<DiscountOrder>> notAwaitingVerdict(Collection<UUID> ids) {
        return Sql.list(
                        "select id from discount_order where id = any($1) and (state <> 'DRAFT' or submitted_at is null)",
                        Row::uuid,
                        Sql.uuids(ids, id -> id))
                .chain(found -> findAll(found))
                // One may have been submitted anew between the two statements.
                .map(orders ->
                        orders.stream().filter(order -> !order.awaitsVerdict()).toList());
    }

    /** Just what their verdicts changed. */
    public Writes storeVerdicts(List<DiscountOrder> decided) {
        return Writes.of(
                decided,
                STORE_VERDICTS,
                Sql.uuids(decided, DiscountOrder::id),
                Sql.texts(decided, DiscountOrder::state),
                Sql.instants(decided, DiscountOrder::decidedAt),
                Sql.texts(decided, order -> Json.write(order.violations())),
                Sql.integers(decided, DiscountOrder::revision));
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
        return Sql.list(sql, row -> new PageRequest.Sized<>(row.uuid(), row.integer()), where.parameters())
                .map(listed -> page.keysThatFit(listed, MAX_ITEMS_AT_ONCE))
                .chain(ids -> findAll(ids.items()).map(orders -> new Page<>(orders, ids.next())));
    }
}
