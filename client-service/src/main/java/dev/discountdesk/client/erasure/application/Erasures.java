package dev.discountdesk.client.erasure.application;

import dev.discountdesk.client.domain.RevisionCheck;
import dev.discountdesk.client.erasure.domain.ErasureStatus;
import dev.discountdesk.client.erasure.persistence.ErasureTable;
import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.erasure.ClientErased;
import dev.discountdesk.contracts.internal.ErasureProgress;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Erases a client here, tells the other services to, and takes their reports. */
@Singleton
public class Erasures {
    private static final Logger LOG = Logger.getLogger(Erasures.class);

    /** Stands for the person where an erasure was lost in a restore, and taken back from another service. */
    private static final String RECOVERY = "recovery";

    private final Database database;
    private final Outbox outbox;
    private final ErasureTable table;
    private final Clock clock;

    Erasures(Database database, Outbox outbox, ErasureTable table, Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.table = table;
        this.clock = clock;
    }

    /** A deleted client can be erased too, since its orders stay. Empty if there never was such a client. */
    public Uni<Optional<ErasureStatus>> erase(ClientId id, RevisionCheck expected, String by) {
        return outbox.transaction(() -> lockAndCheck(id, expected)
                        .chain(isKnown ->
                                isKnown ? store(id, by) : Uni.createFrom().item(false)))
                .invoke(isNew -> logIf(isNew, id))
                .chain(() -> statusOf(id));
    }

    /** Empty if the client is not erased. */
    public Uni<Optional<ErasureStatus>> statusOf(ClientId id) {
        return database.read(() -> table.statusOf(id));
    }

    /** A reported client that is not erased here has come back with a restore, and is erased again. */
    public Uni<Void> take(ErasureProgress.Report report) {
        return database.read(() -> table.notErasedAmong(report.scrubbed()))
                .chain(restored -> Slices.inTurn(restored, this::eraseAgain))
                .chain(() -> database.transaction(() -> table.markSeen(report.service())
                        .chain(() -> table.finishTasks(report.service(), report.scrubbed()))))
                .replaceWithVoid();
    }

    public Uni<ErasureProgress.Summary> compare(ErasureProgress.Report report) {
        return take(report).chain(() -> database.search(() -> table.summaryFor(report.service())));
    }

    /** One page, in the order of the ids. */
    public Uni<List<ClientId>> erasedAfter(String id) {
        return database.search(() -> table.erasedAfter(id));
    }

    /** Gives whether the id is or was a client's. A repeat passes with the revision from before the erasure. */
    private Uni<Boolean> lockAndCheck(ClientId id, RevisionCheck expected) {
        return table.lockProfile(id).chain(found -> {
            found.filter(profile -> !profile.isErased()).ifPresent(profile -> expected.require(profile.revision()));
            return found.isPresent() ? Uni.createFrom().item(true) : table.wasDeleted(id);
        });
    }

    private Uni<Boolean> eraseAgain(ClientId id) {
        return outbox.transaction(() -> store(id, RECOVERY)).invoke(isNew -> logIf(isNew, id));
    }

    private Uni<Boolean> store(ClientId id, String by) {
        Instant now = clock.instant();
        Event event = Event.of(Topics.DISCOUNTS, id, ClientErased.EVENT_TYPE, now, new ClientErased(id, now));
        return table.erase(id, now, by)
                .call(isNew -> outbox.insertStatement(isNew ? List.of(event) : List.of())
                        .run());
    }

    /** After a restore of every database, these lines tell whom to erase again. */
    private static void logIf(boolean isNew, ClientId id) {
        if (isNew) {
            LOG.infof("Client %s is erased.", id);
        }
    }
}
