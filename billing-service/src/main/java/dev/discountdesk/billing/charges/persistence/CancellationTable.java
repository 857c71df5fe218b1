package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.charges.domain.Cancellation;
import dev.discountdesk.billing.charges.domain.Stamp;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

@Singleton
public class CancellationTable {
    public Uni<List<Cancellation>> ofCredits(Collection<UUID> ids) {
        return Sql.list(
                "select discount_id, cancelled_at, cancelled_by, reason from credit_cancellation where discount_id = any($1)",
                row -> new Cancellation(row.uuid(), new Stamp(row.instant(), row.text()), row.text()),
                Sql.uuids(ids, id -> id));
    }

    public Uni<Set<UUID>> idsAmong(Collection<UUID> credits) {
        return ofCredits(credits)
                .map(found -> found.stream().map(Cancellation::discountId).collect(Collectors.toSet()));
    }

    /** The first cancellation of a credit stands. */
    public Uni<Void> insertIfFirst(ClientId client, Cancellation cancellation) {
        return Sql.update(
                        "insert into credit_cancellation values ($1, $2, $3, $4, $5) on conflict do nothing",
                        cancellation.discountId(),
                        client.value(),
                        cancellation.stamp().at(),
                        cancellation.stamp().by(),
                        cancellation.reason())
                .replaceWithVoid();
    }
}
