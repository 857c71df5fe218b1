package dev.discountdesk.client.application;

import dev.discountdesk.client.domain.LockedClient;
import dev.discountdesk.client.messaging.DiscountEvents;
import dev.discountdesk.client.persistence.CalendarFence;
import dev.discountdesk.client.persistence.ClientRepository;
import dev.discountdesk.client.persistence.DiscountTable;
import dev.discountdesk.client.persistence.Ledger;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Fence;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.SqlFailure;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.logging.Logger;

/**
 * Stores decisions, with the discounts and events that follow from them, provided that what they were based on still
 * holds. Three guards see to that: the calendar fence, the client's version, and the ledger.
 */
@Singleton
public class DecisionStore {
    private static final Logger LOG = Logger.getLogger(DecisionStore.class);

    private record Locked(List<LockedClient> clients, Map<ClientId, List<Discount>> discounts) {}

    private record Found(Locked locked, long fence) {}

    private final Database database;
    private final Outbox outbox;
    private final CalendarFence fence;
    private final ClientRepository clients;
    private final DiscountTable discounts;
    private final Ledger ledger;

    DecisionStore(
            Database database,
            Outbox outbox,
            CalendarFence fence,
            ClientRepository clients,
            DiscountTable discounts,
            Ledger ledger) {
        this.database = database;
        this.outbox = outbox;
        this.fence = fence;
        this.clients = clients;
        this.discounts = discounts;
        this.ledger = ledger;
    }

    public Uni<Decisions.Receipt> store(Decisions batch) {
        return outbox.transaction(() ->
                        fence.hold().chain(held -> read(batch, held).run()).chain(found -> store(batch, found)))
                .onFailure(SqlFailure::isRefusal)
                .recoverWithUni(failure -> batch.clients().size() > 1
                        ? storeEachClient(batch)
                        : Uni.createFrom().item(blame(batch, failure)));
    }

    /** Once this has answered, no decision that was based on an older calendar is stored any more. */
    public Uni<Fence> raise(Fence wanted) {
        return database.transaction(() -> fence.raiseTo(wanted.revision())).map(Fence::new);
    }

    /**
     * The discounts are read as they were before the clients were locked. A client whose discounts have changed since
     * then has another version, and is not admitted.
     */
    private Query<Found> read(Decisions batch, Query<Long> heldFence) {
        return clients.lockAll(batch.clientIds())
                .and(discounts.within(Admitted.discountsNeeded(batch)), Locked::new)
                .and(heldFence, Found::new);
    }

    private Uni<Decisions.Receipt> store(Decisions batch, Found found) {
        if (batch.calendarRevision() < found.fence()) {
            return Uni.createFrom().item(new Decisions.Receipt(found.fence(), Set.copyOf(batch.clientIds()), Set.of()));
        }
        Admitted admitted = new Admitted(batch, found.locked().clients());
        Admitted.Effect effect = admitted.carryOut(found.locked().discounts());
        Writes records = ledger.enter(effect.verdicts())
                .and(clients.storeVersions(admitted.changedBy(effect)))
                .and(outbox.add(
                        effect.changes().stream().map(DiscountEvents::of).toList()));
        return discounts
                .write(effect.changes(), records)
                .replaceWith(new Decisions.Receipt(found.fence(), admitted.stale(), effect.refused()));
    }

    /** A broken constraint undoes the whole transaction, and must cost only the client that broke it. */
    private Uni<Decisions.Receipt> storeEachClient(Decisions batch) {
        return Slices.inTurn(batch.clients(), client -> store(new Decisions(batch.calendarRevision(), List.of(client))))
                .map(receipts ->
                        receipts.stream().reduce(Decisions.Receipt::and).orElseThrow());
    }

    private static Decisions.Receipt blame(Decisions ofOneClient, Throwable failure) {
        Set<ClientId> client = Set.copyOf(ofOneClient.clientIds());
        if (Ledger.isDecidedAlready(failure)) {
            return new Decisions.Receipt(ofOneClient.calendarRevision(), client, Set.of());
        }
        LOG.errorf(failure, "The database refused the decisions for %s", client);
        return new Decisions.Receipt(ofOneClient.calendarRevision(), Set.of(), client);
    }
}
