package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.order.Verdict;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What client-service knew at one moment.
 *
 * @param standingVerdicts those that the ledger holds already for the submissions asked about
 * @param newPolicy absent while the policy is the one that the request named
 */
public record Snapshot(
        List<ClientFacts> clients,
        List<Verdict> standingVerdicts,
        @Nullable PolicyInForce newPolicy) {
    public Snapshot(List<ClientFacts> clients, List<Verdict> standingVerdicts) {
        this(clients, standingVerdicts, null);
    }

    /** Its {@code policyRevision} names the policy that the caller has already. */
    public record Request(
            List<ClientQuery> clients,
            List<UUID> submissionIds,
            @Nullable UUID policyRevision) {
        public Request(List<ClientQuery> clients, List<UUID> submissionIds) {
            this(clients, submissionIds, null);
        }
    }
}
