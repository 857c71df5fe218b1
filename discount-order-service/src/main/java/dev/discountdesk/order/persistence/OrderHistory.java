package dev.discountdesk.order.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.order.domain.Authors;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Who did what to an order, and when. Entries are only ever added. */
@ApplicationScoped
public class OrderHistory implements PanacheRepositoryBase<OrderHistoryRow, OrderHistoryRow.Key> {
    /** The submission that follows an approval is the approver's, and makes them no author. */
    private static final String BY_AUTHORS = """
            (select order_id, revision, event, by, subject, lag(event) over (partition by order_id order by revision) as previous
                from order_history where order_id = any($1)) entry
            where (event in ('CREATED', 'EDITED') or event = 'SUBMITTED' and previous is distinct from 'APPROVED')
            """;

    private static final String AUTHORS =
            "select order_id, subject, bool_or(event = 'EDITED') from " + BY_AUTHORS + "group by order_id, subject";

    private static final String ORDERERS = "select distinct on (order_id) order_id, by from " + BY_AUTHORS
            + "and event = 'SUBMITTED' order by order_id, revision desc";

    /** The size of the entry with that revision. */
    public record Size(Integer revision, Integer bytes) {}

    /** It fails if an order has an entry with that revision already. */
    public Writes insertStatement(List<OrderEvent> events) {
        return OrderHistoryRow.TABLE.insertStatement(
                events.stream().map(OrderHistoryRow::new).toList());
    }

    /** Oldest first. A page of large entries ends before its limit. */
    public Uni<Page<OrderEvent>> page(UUID orderId, PageRequest<Integer> page) {
        return find(
                        "select h.revision, octet_length(h.detail) from OrderHistoryRow h where h.orderId = ?1 and h.revision > ?2 order by h.revision",
                        orderId,
                        requireNonNullElse(page.after(), 0))
                .project(Size.class)
                .range(0, page.limit())
                .list()
                .map(sizes -> sizes.stream()
                        .map(size -> new PageRequest.Sized<>(size.revision(), size.bytes()))
                        .toList())
                .map(sized -> page.keysThatFit(sized, OrderRepository.MAX_BYTES_PER_PAGE))
                .chain(fitting -> list("orderId = ?1 and revision in ?2", Sort.by("revision"), orderId, fitting.items())
                        .map(rows -> new Page<>(rows, fitting.next()).map(OrderHistoryRow::toEvent)));
    }

    public Uni<Map<UUID, Authors>> authorsOf(List<UUID> orderIds) {
        return Sql.list(
                        AUTHORS,
                        row -> Map.entry(row.uuid(), Authors.of(row.textOrNull(), row.flag())),
                        Sql.uuids(orderIds, id -> id))
                .map(rows ->
                        rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Authors::and)));
    }

    /** For each order, the name of the author who submitted it last. */
    public Uni<Map<UUID, String>> orderersOf(List<UUID> orderIds) {
        return Sql.list(ORDERERS, row -> Map.entry(row.uuid(), row.text()), Sql.uuids(orderIds, id -> id))
                .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Those of the orders that have been declined at any time. */
    public Uni<Set<UUID>> everDeclined(List<UUID> orderIds) {
        return Sql.list(
                        "select order_id from order_history where order_id = any($1) and event = 'DECLINED'",
                        Row::uuid,
                        Sql.uuids(orderIds, id -> id))
                .map(Set::copyOf);
    }

    /** For a draft that is discarded before it was ever submitted. */
    public Uni<Void> erase(UUID orderId) {
        return delete("orderId", orderId).replaceWithVoid();
    }
}
