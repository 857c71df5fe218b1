package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.order.Verdict;
import java.util.List;
import java.util.UUID;

/**
 * What client-service knew at one moment.
 *
 * @param standingVerdicts those that the ledger holds already for the submissions asked about
 */
public record Snapshot(List<ClientFacts> clients, List<Verdict> standingVerdicts) {
    public record Request(List<ClientQuery> clients, List<UUID> submissionIds) {}
}
