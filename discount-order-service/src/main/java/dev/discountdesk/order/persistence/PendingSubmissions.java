package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The submissions that have gone to the outbox and have no verdict yet, each with the time when it is overdue. */
@Singleton
public class PendingSubmissions {
    private static final String COLUMNS = "submission_id, order_id, import_id, item_count, traceparent";

    private static final String ADD = "insert into pending_submission (" + COLUMNS + """
            , dispatched_at, due_at)
            select *, now(), now() + interval '20 s' from unnest($1::uuid[], $2::uuid[], $3::uuid[], $4::integer[], $5::text[])
            """;

    private static final String AWAITING = """
            with pending as (
              select submission_id, order_id, traceparent, sum(item_count) over (order by order_id) - item_count as items_before
              from pending_submission where submission_id = any($1) and order_id = any($2))
            select id, submission_id, submission, client_id, items, reference, reason, import_id, created_at, submitted_at,
                   revision, traceparent
            from pending cross join lateral (
              select id, submission, client_id, items, reference, reason, import_id, created_at, submitted_at, revision
              from discount_order where id = order_id and submission_id = pending.submission_id and state = 'DRAFT' limit 1) o
            where items_before < $3::bigint
            """;

    /** The pause doubles from 20 s up to 2 minutes. */
    private static final String TAKE_OVERDUE = """
            with overdue as (
              select submission_id, item_count, dispatched_at, order_id from pending_submission
              where due_at < now() order by dispatched_at, order_id limit $1 for update skip locked),
            weighed as (
              select submission_id, sum(item_count) over (order by dispatched_at, order_id) as items from overdue),
            taken as (
              update pending_submission
              set repeats = repeats + 1, due_at = now() + least(40 << least(repeats, 2), 120) * interval '1 s'
              where submission_id in (select submission_id from weighed where items <= $2::bigint) returning *)
            select\s""" + COLUMNS + " from taken order by dispatched_at, order_id";

    public record Pending(
            UUID submissionId,
            UUID orderId,
            @Nullable UUID importId,
            int itemCount,
            @Nullable String traceparent) {}

    public record Awaiting(DiscountOrder order, @Nullable String traceparent) {}

    public Writes add(List<Pending> rows) {
        return Writes.of(
                rows,
                ADD,
                Sql.uuids(rows, Pending::submissionId),
                Sql.uuids(rows, Pending::orderId),
                Sql.uuids(rows, Pending::importId),
                Sql.integers(rows, Pending::itemCount),
                Sql.texts(rows, Pending::traceparent));
    }

    /**
     * The orders that await these verdicts, up to the one that reaches the number of items. Repeated and late verdicts
     * find nothing. It locks nothing, and the session does not come to know the orders.
     */
    public Uni<List<Awaiting>> awaiting(Collection<Verdict> verdicts, long items) {
        return Sql.list(
                AWAITING,
                PendingSubmissions::awaiting,
                Sql.uuids(verdicts, Verdict::submissionId),
                Sql.uuids(verdicts, Verdict::orderId),
                items);
    }

    public Writes remove(List<DiscountOrder> decided) {
        return Writes.of(
                decided,
                "delete from pending_submission where submission_id = any($1)",
                Sql.uuids(decided, DiscountOrder::submissionId));
    }

    /** Gives the oldest that are overdue, and puts off the time when they are overdue again. */
    public Uni<List<Pending>> takeOverdue(int maxOrders, long maxItems) {
        return Sql.list(TAKE_OVERDUE, PendingSubmissions::pending, maxOrders, maxItems);
    }

    public Uni<Optional<Instant>> oldest() {
        return Sql.first("select dispatched_at from pending_submission order by dispatched_at limit 1", Row::instant);
    }

    private static Awaiting awaiting(Row row) {
        Submission submission = new Submission(
                row.uuid(),
                row.uuid(),
                row.integer(),
                new ClientId(row.text()),
                List.of(Json.read(row.text(), OrderItem[].class)));
        DiscountOrder.Particulars particulars = new DiscountOrder.Particulars(
                row.textOrNull(), row.textOrNull(), row.uuidOrNull(), row.instant(), row.instant(), row.integer());
        return new Awaiting(DiscountOrder.awaiting(submission, particulars), row.textOrNull());
    }

    private static Pending pending(Row row) {
        return new Pending(row.uuid(), row.uuid(), row.uuidOrNull(), row.integer(), row.textOrNull());
    }
}
