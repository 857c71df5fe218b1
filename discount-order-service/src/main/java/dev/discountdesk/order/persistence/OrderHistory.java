package dev.discountdesk.order.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who did what to an order, and when. Entries are only ever added. */
@Singleton
public class OrderHistory {
    private static final String COLUMNS = "order_id, revision, event, at, by, submission, detail";
    private static final int MAX_BYTES_A_PAGE = 2 << 20;

    record Detail(@Nullable OrderContent content, @Nullable List<Violation> violations) {}

    /** Fails if an order has an entry with that revision already. */
    public Writes append(List<OrderEvent> events) {
        return Writes.of(
                events,
                "insert into order_history (" + COLUMNS + ") select * from unnest("
                        + "$1::uuid[], $2::integer[], $3::text[], $4::timestamptz[], $5::text[], $6::integer[], $7::text[])",
                Sql.uuids(events, OrderEvent::orderId),
                Sql.integers(events, OrderEvent::revision),
                Sql.texts(events, OrderEvent::kind),
                Sql.instants(events, event -> event.stamp().at()),
                Sql.texts(events, event -> event.stamp().by()),
                Sql.integers(events, OrderEvent::submission),
                Sql.texts(events, event -> Json.write(new Detail(event.content(), event.violations()))));
    }

    public Uni<Page<OrderEvent>> page(UUID orderId, PageRequest<Integer> page) {
        return Sql.list(
                        "select revision, octet_length(detail) from order_history where order_id = $1 and revision > $2 order by revision limit $3",
                        row -> new PageRequest.Sized<>(row.integer(), row.integer()),
                        orderId,
                        requireNonNullElse(page.after(), 0),
                        page.rowsToFetch())
                .map(listed -> page.keysThatFit(listed, MAX_BYTES_A_PAGE))
                .chain(revisions -> Sql.list(
                                "select " + COLUMNS
                                        + " from order_history where order_id = $1 and revision = any($2::integer[]) order by revision",
                                OrderHistory::event,
                                orderId,
                                Sql.integers(revisions.items(), revision -> revision))
                        .map(events -> new Page<>(events, revisions.next())));
    }

    /** For a draft that is discarded before it was ever submitted. */
    public Uni<Void> erase(UUID orderId) {
        return Sql.update("delete from order_history where order_id = $1", orderId)
                .replaceWithVoid();
    }

    private static OrderEvent event(Row row) {
        UUID orderId = row.uuid();
        int revision = row.integer();
        OrderEvent.Kind kind = OrderEvent.Kind.valueOf(row.text());
        Stamp stamp = new Stamp(row.instant(), row.text());
        int submission = row.integer();
        Detail detail = Json.read(row.text(), Detail.class);
        return new OrderEvent(orderId, revision, kind, stamp, submission, detail.content(), detail.violations());
    }
}
