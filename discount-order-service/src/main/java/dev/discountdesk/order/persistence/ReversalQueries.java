package dev.discountdesk.order.persistence;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Finds the orders of an import that can be undone, and notes which orders have been. */
@Singleton
public class ReversalQueries {
    private static final String MARK_REVERSED = """
            update discount_order set reversed_by = mark.reversal_id, revision = revision + 1
            from unnest($1::uuid[], $2::uuid[]) mark (order_id, reversal_id)
            where id = mark.order_id and id = any($1) and state = 'VALIDATED'
            """;

    private static final String OPEN_TWIN = "select " + OrderRepository.COLUMNS + """
             from discount_order
            where client_id = $1 and reverses = $2 and undoes_from = $3 and items = $4 and state <> 'VALIDATED' and not withdrawn
            order by id desc limit 1
            """;

    /** An import's VALIDATED orders with their numbers of items, the latest verdict first. */
    public Uni<List<PageRequest.Sized<UUID>>> validatedOf(UUID importId) {
        return Sql.list(
                "select id, item_count from discount_order where import_id = $1 and state = 'VALIDATED' order by decided_at desc, id desc",
                row -> new PageRequest.Sized<>(row.uuid(), row.integer()),
                importId);
    }

    /** One of the import's VALIDATED orders that is not {@link Reversals#isReversible}, if there is any. */
    public Uni<Optional<UUID>> irreversibleOf(UUID importId) {
        return Sql.first("""
                select id from discount_order
                where import_id = $1 and state = 'VALIDATED' and ended is null and items like '%"action":"END"%' limit 1
                """, Row::uuid, importId);
    }

    /** A reversal of one of the import's orders that awaits its verdict or an approval, if there is any. */
    public Uni<Optional<UUID>> underWayFor(UUID importId) {
        return Sql.first("""
                select id from discount_order reversal
                where reverses is not null and state <> 'VALIDATED' and submitted_at is not null and (state = 'DRAFT' or awaiting_approval)
                    and (select import_id from discount_order where id = reversal.reverses) = $1 limit 1
                """, Row::uuid, importId);
    }

    /** A stored reversal that would do just what this new one does, and is neither VALIDATED nor withdrawn. */
    public Uni<Optional<DiscountOrder>> openTwinOf(DiscountOrder reversal) {
        return Sql.first(
                OPEN_TWIN,
                OrderRepository::read,
                reversal.storedContent().clientId(),
                reversal.undoTrail().reverses(),
                reversal.undoTrail().undoesFrom(),
                JsonColumns.write(reversal.storedContent().items()));
    }

    public Writes markStatement(List<Reversals.ReversedBy> marks) {
        return Writes.of(
                marks,
                MARK_REVERSED,
                Sql.uuids(marks, Reversals.ReversedBy::orderId),
                Sql.uuids(marks, Reversals.ReversedBy::reversalId));
    }
}
