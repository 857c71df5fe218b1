package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.BatchOutcome;
import dev.discountdesk.client.domain.CurrentState;
import dev.discountdesk.client.domain.LockedClient;
import dev.discountdesk.client.policy.persistence.PolicyRepository;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The reads and the writes of storing decisions, each joined into as few round trips as the locks allow. */
@Singleton
public class DecisionRepository {
    private record ClientsAndDiscounts(List<LockedClient> clients, Map<ClientId, List<Discount>> discounts) {}

    private record Revisions(long calendar, @Nullable UUID policy) {}

    private record Fenced(Revisions required, List<FenceRow> cycles) {}

    private final CalendarFence fence;
    private final ClientTable clients;
    private final DiscountTable discounts;
    private final Ledger ledger;
    private final PolicyRepository policies;
    private final Campaigns campaigns;

    DecisionRepository(
            CalendarFence fence,
            ClientTable clients,
            DiscountTable discounts,
            Ledger ledger,
            PolicyRepository policies,
            Campaigns campaigns) {
        this.fence = fence;
        this.clients = clients;
        this.discounts = discounts;
        this.ledger = ledger;
        this.policies = policies;
        this.campaigns = campaigns;
    }

    /**
     * The discounts may be read as they were just before the clients were locked. A client whose discounts have changed
     * since then has another version, so its decisions are stale anyway.
     */
    public Uni<CurrentState> lockAndRead(Decisions batch, int format) {
        List<Submission> orders = batch.clients().stream()
                .flatMap(client -> client.toCarryOut().stream())
                .toList();
        Query<ClientsAndDiscounts> locked = clients.lockIfFreeQuery(batch.clientIds())
                .and(
                        discounts.onTracksQuery(ClientQuery.covering(orders), DiscountTable.Limit.FOR_VALID_ORDERS),
                        (found, read) -> new ClientsAndDiscounts(found, read.byClient()));
        Query<Fenced> fenced = fence.requiredRevisionQuery(format)
                .and(policies.revisionQuery(), (calendar, policy) -> new Revisions(calendar, policy.orElse(null)))
                .and(fence.cyclesAtStakeQuery(orders), Fenced::new);
        Query<CurrentState> state = locked.and(
                fenced,
                (held, calendar) -> new CurrentState(
                        calendar.required().calendar(),
                        calendar.required().policy(),
                        held.clients(),
                        held.discounts(),
                        calendar.cycles()));
        // The empty policy has no campaigns. They are locked last, since other batches may be waiting for them.
        return fence.afterSharedLock(
                        batch.policyRevision() == null
                                ? state
                                : state.and(campaigns.lockQuery(batch), CurrentState::with))
                .run();
    }

    public Uni<Void> write(BatchOutcome outcome, int format, Writes events) {
        return discounts.write(
                outcome.changes(),
                ledger.insertStatement(outcome.verdicts(), format)
                        .and(clients.updateVersionsStatement(outcome.changedClients()))
                        .and(events));
    }
}
