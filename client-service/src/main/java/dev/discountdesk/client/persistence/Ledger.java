package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.SqlFailure;
import dev.discountdesk.platform.storage.Writes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Every verdict ever given. A submission that is in it is never decided again. */
@Singleton
public class Ledger {
    private static final Columns<Verdict> TABLE = new Columns<>("decision");
    private static final Column<Verdict, UUID> SUBMISSION_ID = TABLE.uuid("submission_id", Verdict::submissionId);
    private static final Column<Verdict, UUID> ORDER_ID = TABLE.uuid("order_id", Verdict::orderId);
    private static final Column<Verdict, Integer> SUBMISSION = TABLE.integer("submission", Verdict::submission);
    private static final Column<Verdict, String> CLIENT_ID = TABLE.text("client_id", Verdict::clientId);
    private static final Column<Verdict, String> VIOLATIONS =
            TABLE.text("violations", verdict -> Json.write(verdict.violations()));
    private static final Column<Verdict, Instant> DECIDED_AT = TABLE.instant("decided_at", Verdict::decidedAt);
    private static final Column<Verdict, String> APPROVED_BY = TABLE.text("approved_by", Verdict::approvedBy);
    private static final Column<Verdict, String> ENDED_DAYS = TABLE.text(
            "ended_days",
            verdict -> Optional.ofNullable(verdict.endedDays()).map(Json::write).orElse(null));

    private static final String INSERT = "insert into decision (%s, format) select *, $%d::integer from %s"
            .formatted(TABLE.selectList(), TABLE.arrays(List.of()).length + 1, TABLE.unnest("new"));

    public Query<List<Verdict>> verdictsOnQuery(List<UUID> submissionIds) {
        return Query.of(
                "select " + TABLE.selectList() + " from decision where submission_id = any($1)",
                TABLE.reader(Ledger::verdict),
                Sql.uuids(submissionIds, id -> id));
    }

    /**
     * Fails the transaction if one of the submissions {@link #isDecidedAlready is decided already}, or if the policy or
     * a client's discounts need a newer format than the validator's.
     */
    Writes insertStatement(List<Verdict> verdicts, int format) {
        Object[] columns = TABLE.arrays(verdicts);
        Object[] parameters = Arrays.copyOf(columns, columns.length + 1);
        parameters[columns.length] = format;
        return Writes.of(verdicts, INSERT, parameters);
    }

    public static boolean isDecidedAlready(Throwable failure) {
        return SqlFailure.violates(failure, "one_verdict_a_submission");
    }

    private static Verdict verdict(Row row) {
        String endedDays = row.getOrNull(ENDED_DAYS);
        return Verdict.of(
                        row.get(ORDER_ID),
                        row.get(SUBMISSION_ID),
                        row.get(SUBMISSION),
                        new ClientId(row.get(CLIENT_ID)),
                        List.of(Json.read(row.get(VIOLATIONS), Violation[].class)),
                        row.get(DECIDED_AT))
                .with(
                        row.getOrNull(APPROVED_BY),
                        endedDays == null ? null : List.of(Json.read(endedDays, Discount[].class)));
    }
}
