package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The submissions that have gone to the outbox and have no verdict yet, each with the time when it is overdue. */
@Singleton
public class PendingSubmissions {
    /** An order that awaits its verdict, and the trace that follows its submission. */
    public record Pending(DiscountOrder order, @Nullable String traceparent) {
        /** Reads {@link OrderRepository#COLUMNS} and then a traceparent. */
        public static Pending read(Row row) {
            return new Pending(OrderRepository.read(row), row.textOrNull());
        }
    }

    private static final Columns<Pending> TABLE = columns();

    private static final String INSERT = "insert into pending_submission (" + TABLE.selectList()
            + ", dispatched_at, due_at)" + " select *, now(), now() + interval '20 s' from " + TABLE.unnest("new");

    /** "limit 1" makes PostgreSQL fetch each order by its primary key, where it might otherwise scan the table. */
    private static final String ORDERS_OF_PENDING = """
            select awaiting.*, traceparent from pending cross join lateral (
                select %s from discount_order
                where id = order_id and submission_id = pending.submission_id and state = 'DRAFT' and submitted_at is not null
                limit 1) awaiting
            """.formatted(OrderRepository.COLUMNS);

    private static final String AWAITING = """
            with pending as (
                select submission_id, order_id, traceparent, sum(item_count) over (order by order_id) - item_count as items_before
                from pending_submission where submission_id = any($1) and order_id = any($2))
            """ + ORDERS_OF_PENDING + "where items_before < $3::bigint";

    /** The wait before a submission is sent again doubles each time, from 20 s up to 2 minutes. */
    private static final String TAKE_OVERDUE = """
            with overdue as (
                select submission_id, item_count, dispatched_at, order_id from pending_submission
                where due_at < now() order by dispatched_at, order_id limit $1 for update skip locked),
            counted as (
                select submission_id, sum(item_count) over (order by dispatched_at, order_id) as items from overdue),
            pending as (
                update pending_submission
                set repeats = repeats + 1, due_at = now() + least(40 << least(repeats, 2), 120) * interval '1 s'
                where submission_id in (select submission_id from counted where items <= $2::bigint) returning *)
            """ + ORDERS_OF_PENDING + "order by dispatched_at, order_id";

    private static Columns<Pending> columns() {
        Columns<Pending> table = new Columns<>("pending_submission");
        table.uuid("submission_id", pending -> pending.order().submissionId());
        table.uuid("order_id", pending -> pending.order().id());
        table.uuid("import_id", pending -> pending.order().importId());
        // ImportFeeder limits the sum of this column. An unreadable order is never sent, and must not use that up.
        table.integer(
                "item_count",
                pending -> pending.order().isReadable() ? pending.order().itemCount() : 0);
        table.text("traceparent", Pending::traceparent);
        return table;
    }

    public Writes insertStatement(List<Pending> rows) {
        return Writes.of(rows, INSERT, TABLE.arrays(rows));
    }

    public Writes deleteStatement(List<DiscountOrder> decided) {
        return Writes.of(
                decided,
                "delete from pending_submission where submission_id = any($1)",
                Sql.uuids(decided, DiscountOrder::submissionId));
    }

    /**
     * The orders that await these verdicts, oldest first, until they have that many items in all. A repeated or late
     * verdict finds no order. It locks nothing.
     */
    public Uni<List<Pending>> awaiting(Collection<Verdict> verdicts, long items) {
        return Sql.list(
                AWAITING,
                Pending::read,
                Sql.uuids(verdicts, Verdict::submissionId),
                Sql.uuids(verdicts, Verdict::orderId),
                items);
    }

    /** Gives the oldest that are overdue, and puts off the time when they are overdue again. */
    public Uni<List<Pending>> takeOverdue(int maxOrders, long maxItems) {
        return Sql.list(TAKE_OVERDUE, Pending::read, maxOrders, maxItems);
    }

    /** Leaves out the verdicts on orders that another transaction has locked. */
    public Uni<List<Verdict>> withoutLockedOrders(Collection<Verdict> verdicts) {
        return Sql.list(
                        "select id from discount_order where id = any($1) for no key update skip locked",
                        Row::uuid,
                        Sql.uuids(verdicts, Verdict::orderId))
                .map(Set::copyOf)
                .map(free -> verdicts.stream()
                        .filter(verdict -> free.contains(verdict.orderId()))
                        .toList());
    }

    public Uni<Optional<Instant>> oldest() {
        return Sql.first("select dispatched_at from pending_submission order by dispatched_at limit 1", Row::instant);
    }
}
