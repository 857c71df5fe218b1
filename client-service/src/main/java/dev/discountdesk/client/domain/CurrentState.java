package dev.discountdesk.client.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.CycleCoverage;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a batch of decisions is checked against, read under the fence's lock and the clients' locks. Each question is one
 * guard.
 */
public final class CurrentState {
    private final long requiredRevision;
    private final @Nullable UUID policyRevision;
    private final Map<ClientId, LockedClient> clients;
    private final Map<ClientId, List<Discount>> discounts;
    private final CycleCoverage cycles;
    private Places places = Places.NO_CAMPAIGNS;

    /**
     * Takes what was read.
     *
     * @param requiredRevision the calendar revision that a validator must have read
     * @param policyRevision null for the empty policy
     * @param clients leaves out those that do not exist, and those whose row another transaction holds
     */
    public CurrentState(
            long requiredRevision,
            @Nullable UUID policyRevision,
            List<LockedClient> clients,
            Map<ClientId, List<Discount>> discounts,
            List<FenceRow> cycles) {
        this.requiredRevision = requiredRevision;
        this.policyRevision = policyRevision;
        this.clients = clients.stream().collect(Collectors.toMap(LockedClient::id, client -> client));
        this.discounts = discounts;
        this.cycles = new CycleCoverage(cycles.stream().map(FenceRow::cycle).toList());
    }

    /** Adds the campaigns that the batch concerns. */
    public CurrentState with(Places ofCampaigns) {
        places = ofCampaigns;
        return this;
    }

    public Places places() {
        return places;
    }

    public long requiredRevision() {
        return requiredRevision;
    }

    /** Whether the validator knew of the cycles that have no row in the fence, and so cannot be checked here. */
    public boolean calendarRevisionHolds(Decisions batch) {
        return batch.calendarRevision() >= requiredRevision;
    }

    /** Whether the validator went by the policy in force. */
    public boolean policyRevisionHolds(Decisions batch) {
        return Objects.equals(batch.policyRevision(), policyRevision);
    }

    /** Whether the client and its discounts are as the validator read them. */
    public boolean clientVersionHolds(Decisions.OfClient decisions) {
        LockedClient client = clients.get(decisions.clientId());
        return decisions.clientVersion() == (client == null ? ClientFacts.UNKNOWN_CLIENT : client.version());
    }

    /**
     * What the validated orders do, one after another.
     *
     * @throws IllegalStateException if one of them would make discounts overlap, or ends what is not there
     */
    public List<DiscountChange> changesOf(Decisions.OfClient decisions) {
        List<Submission> orders = decisions.toCarryOut();
        if (!orders.isEmpty() && !clients.containsKey(decisions.clientId())) {
            throw new IllegalStateException("It does not exist");
        }
        DiscountBook book = new DiscountBook(discounts.getOrDefault(decisions.clientId(), List.of()));
        return orders.stream().flatMap(order -> book.apply(order).stream()).toList();
    }

    /** For each change that touches a locked day, the first cycle that it touches. */
    public Set<BillCalendar.Cycle> lockedCyclesHitBy(List<DiscountChange> changes) {
        return changes.stream()
                .flatMap(
                        change -> cycles
                                .of(client(change.discount().clientId()).billGroups())
                                .firstOverlapping(change.changedDays())
                                .stream())
                .map(CycleCoverage.CoveredDays::cycle)
                .collect(Collectors.toSet());
    }

    public LockedClient client(ClientId id) {
        return requireNonNull(clients.get(id));
    }
}
