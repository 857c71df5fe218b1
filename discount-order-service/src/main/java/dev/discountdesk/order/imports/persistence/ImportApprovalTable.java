package dev.discountdesk.order.imports.persistence;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Which submissions each approval of an import made, so that one mail can sum up their verdicts. */
@Singleton
public class ImportApprovalTable {
    /** Each batch puts the end off. So an approval whose replica dies still ends, and its mail is sent. */
    private static final String KEEP_OPEN = """
            insert into import_approval (id, import_id, open_until) values ($1, $2, now() + interval '2 min')
            on conflict (id) do update set open_until = excluded.open_until
            """;

    private static final String INSERT = """
            insert into approved_submission (order_id, submission, approval_id)
            select *, $3::uuid from unnest($1::uuid[], $2::integer[])
            """;

    /** Keeps only the orders that ask for a mail. */
    public Writes insertStatement(UUID approvalId, UUID importId, List<DiscountOrder> approved) {
        List<DiscountOrder> mailed = approved.stream()
                .filter(order -> order.storedContent().confirmTo() != null)
                .toList();
        return Writes.of(approved, KEEP_OPEN, approvalId, importId)
                .and(Writes.of(
                        mailed,
                        INSERT,
                        Sql.uuids(mailed, DiscountOrder::id),
                        Sql.integers(mailed, order -> order.lifeCycle().submission()),
                        approvalId));
    }

    public Uni<Integer> finish(UUID approvalId) {
        return Sql.update("update import_approval set open_until = now() where id = $1", approvalId);
    }

    /** Whether the approval may still submit further orders. */
    public Uni<Boolean> isOpen(UUID approvalId) {
        return Sql.one(
                "select exists (select from import_approval where id = $1 and open_until > now())",
                Row::flag,
                approvalId);
    }
}
