package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.SqlFailure;
import dev.discountdesk.platform.storage.Writes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Every verdict ever given. A submission that is in it is never decided again. */
@Singleton
public class Ledger {
    private static final String COLUMNS = "order_id, submission_id, submission, client_id, violations, decided_at";

    public Query<List<Verdict>> verdictsOn(List<UUID> submissionIds) {
        return Query.of(
                "select " + COLUMNS + " from decision where submission_id = any($1)",
                row -> Verdict.of(
                        row.uuid(),
                        row.uuid(),
                        row.integer(),
                        new ClientId(row.text()),
                        List.of(Json.read(row.text(), Violation[].class)),
                        row.instant()),
                Sql.uuids(submissionIds, id -> id));
    }

    /** Fails the transaction if one of the submissions {@link #isDecidedAlready is decided already}. */
    public Writes enter(List<Verdict> verdicts) {
        return Writes.of(
                verdicts,
                "insert into decision (" + COLUMNS + ") select * from unnest("
                        + "$1::uuid[], $2::uuid[], $3::integer[], $4::text[], $5::text[], $6::timestamptz[])",
                Sql.uuids(verdicts, Verdict::orderId),
                Sql.uuids(verdicts, Verdict::submissionId),
                Sql.integers(verdicts, Verdict::submission),
                Sql.texts(verdicts, Verdict::clientId),
                Sql.texts(verdicts, verdict -> Json.write(verdict.violations())),
                Sql.instants(verdicts, Verdict::decidedAt));
    }

    public static boolean isDecidedAlready(Throwable failure) {
        return SqlFailure.violates(failure, "one_verdict_a_submission");
    }
}
