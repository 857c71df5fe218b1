package dev.discountdesk.client.application;

import dev.discountdesk.client.domain.BatchOutcome;
import dev.discountdesk.client.domain.CurrentState;
import dev.discountdesk.client.messaging.DiscountEvents;
import dev.discountdesk.client.persistence.DecisionRepository;
import dev.discountdesk.client.persistence.Ledger;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.SqlFailure;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;

/**
 * Stores decisions, with the discounts and events that follow from them, provided that what they were based on still
 * holds. A client for which a guard trips is stale, and the validator decides its orders again.
 */
@Singleton
public class DecisionStore {
    private static final Logger LOG = Logger.getLogger(DecisionStore.class);

    /**
     * The database holds one client's writes back: another transaction has locked one of its discounts, or the validator's
     * format is too old for it. That client is stale, and the others go on.
     */
    private static final class HeldBackException extends RuntimeException {}

    private final Outbox outbox;
    private final DecisionRepository repository;
    private final Clock clock;

    DecisionStore(Outbox outbox, DecisionRepository repository, Clock clock) {
        this.outbox = outbox;
        this.repository = repository;
        this.clock = clock;
    }

    /**
     * Locks the clients and reads their state, checks each one's guards, writes what passed, and answers who did not.
     *
     * @param format the newest format that the validator knows
     */
    public Uni<Decisions.Receipt> store(Decisions batch, int format) {
        return outbox.transaction(() -> repository
                        .lockAndRead(batch, format)
                        .map(state -> checkGuards(batch, state))
                        .call(outcome -> writeWithEvents(outcome, format))
                        .map(BatchOutcome::receipt))
                .onFailure(failure -> !(failure instanceof UnavailableException))
                .recoverWithUni(failure -> batch.clients().size() > 1
                        ? storeEachClient(batch, format)
                        : Uni.createFrom().item(receiptFor(batch, failure)));
    }

    private Uni<Void> writeWithEvents(BatchOutcome outcome, int format) {
        return repository
                .write(outcome, format, outbox.insertStatement(eventsOf(outcome)))
                .onFailure(SqlFailure::isLockTimeout)
                .transform(failure -> new HeldBackException());
    }

    private static BatchOutcome checkGuards(Decisions batch, CurrentState state) {
        BatchOutcome outcome = new BatchOutcome(state);
        for (Decisions.OfClient decisions : batch.clients()) {
            if (!state.calendarRevisionHolds(batch)
                    || !state.policyRevisionHolds(batch)
                    || !state.clientVersionHolds(decisions)) {
                outcome.markStale(decisions);
            } else {
                changesOf(decisions, state)
                        .ifPresentOrElse(
                                changes -> checkFenceAndPlaces(decisions, changes, state, outcome),
                                () -> outcome.refuse(decisions));
            }
        }
        return outcome;
    }

    /** No decision changes a day of a locked cycle or oversells a campaign, whatever its validator read. */
    private static void checkFenceAndPlaces(
            Decisions.OfClient decisions, List<DiscountChange> changes, CurrentState state, BatchOutcome outcome) {
        Set<BillCalendar.Cycle> cycles = state.lockedCyclesHitBy(changes);
        if (cycles.isEmpty() && state.places().tryToBook(decisions, changes)) {
            outcome.accept(decisions, changes);
        } else {
            outcome.markStale(decisions, cycles);
        }
    }

    /**
     * A submission that has a verdict already makes its client stale: the validator's next read finds that verdict. So does
     * a failure of an unknown kind, since it may pass.
     */
    private static Decisions.Receipt receiptFor(Decisions ofOneClient, Throwable failure) {
        Set<ClientId> client = Set.copyOf(ofOneClient.clientIds());
        if (!Ledger.isDecidedAlready(failure) && !(failure instanceof HeldBackException)) {
            if (SqlFailure.isRefusal(failure)) {
                LOG.errorf(failure, "The database refused the decisions for %s", client);
                return new Decisions.Receipt(0, Set.of(), client);
            }
            LOG.errorf("The decisions for %s cannot be stored, so its orders wait: %s", client, failure.toString());
        }
        return new Decisions.Receipt(0, client, Set.of());
    }

    /** Whatever fails undoes the whole transaction. Unless it is an outage, it must cost only its own client. */
    private Uni<Decisions.Receipt> storeEachClient(Decisions batch, int format) {
        return Slices.inTurn(batch.clients(), client -> store(batch.only(client), format))
                .map(receipts ->
                        receipts.stream().reduce(Decisions.Receipt::and).orElseThrow());
    }

    /** Empty if the orders do not fit the discounts, which only a bug in the validator can bring about. */
    private static Optional<List<DiscountChange>> changesOf(Decisions.OfClient decisions, CurrentState state) {
        try {
            return Optional.of(state.changesOf(decisions));
        } catch (IllegalStateException refusal) {
            LOG.errorf("Client %s refused what was decided for it: %s", decisions.clientId(), refusal.getMessage());
            return Optional.empty();
        }
    }

    private List<Event> eventsOf(BatchOutcome outcome) {
        return outcome.changes().stream()
                .map(change -> DiscountEvents.of(change, clock.instant()))
                .toList();
    }
}
