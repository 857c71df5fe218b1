package dev.discountdesk.platform.erasure;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.LockTimeoutException;
import io.quarkus.arc.properties.IfBuildProperty;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Removes the text that was stored before a client was erased. Triggers keep it out from then on, but a transaction
 * that was open may commit some yet. So a client counts as scrubbed only by a pass that began after those had ended.
 */
@Singleton
@IfBuildProperty(name = ErasureFollower.CHANNEL_SETTING, stringValue = ErasureFollower.KAFKA)
public class Scrubber {
    private static final Logger LOG = Logger.getLogger(Scrubber.class);

    private final Database database;
    private final ErasureComparison comparison;

    Scrubber(Database database, ErasureComparison comparison) {
        this.database = database;
        this.comparison = comparison;
    }

    /** Makes one pass for each client that is not scrubbed yet, and reports those that are then. */
    public Uni<Void> scrubAll() {
        return IdPages.forEach(
                after -> database.read(() -> ErasedClientTable.unscrubbedAfter(after)),
                page -> Slices.inTurn(page, this::scrubOrPassOver)
                        .chain(() -> database.read(() -> ErasedClientTable.scrubbedAmong(page)))
                        .call(this::reportOrLeaveToTheComparison));
    }

    private Uni<Void> scrubOrPassOver(ClientId id) {
        return scrub(id)
                .onFailure(failure ->
                        failure instanceof LockTimeoutException || !(failure instanceof UnavailableException))
                .recoverWithUni(failure -> {
                    LOG.warnf("The erasure of client %s will be tried again: %s", id, failure.toString());
                    return Uni.createFrom().voidItem();
                });
    }

    private Uni<Void> scrub(ClientId id) {
        return commit(() -> ErasedClientTable.markGuarded(id))
                .chain(() -> database.read(() -> ErasedClientTable.hasOlderTransaction(id)))
                .call(() -> passOverRowsOf(id))
                .chain(mayGetMore -> mayGetMore
                        ? Uni.createFrom().voidItem()
                        : commit(() -> ErasedClientTable.markScrubbed(id)).replaceWithVoid());
    }

    private Uni<Void> passOverRowsOf(ClientId id) {
        AtomicReference<String> cursor = new AtomicReference<>();
        return Uni.createFrom()
                .deferred(() -> commit(() -> ErasedClientTable.scrubFrom(id, cursor.get())))
                .invoke(next -> next.ifPresent(cursor::set))
                .repeat()
                .whilst(Optional::isPresent)
                .onItem()
                .ignoreAsUni();
    }

    private Uni<Void> reportOrLeaveToTheComparison(List<ClientId> scrubbed) {
        return comparison.report(scrubbed).onFailure().recoverWithNull();
    }

    private <T> Uni<T> commit(Supplier<Uni<T>> statement) {
        return database.withoutTransaction(Database.BATCH_TIMEOUT, statement);
    }
}
