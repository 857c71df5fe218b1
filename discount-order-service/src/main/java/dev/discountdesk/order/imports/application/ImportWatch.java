package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.application.Waiters;
import dev.discountdesk.order.imports.persistence.ImportTable;
import dev.discountdesk.platform.async.Reply;
import dev.discountdesk.platform.storage.Database;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Holds callers until their import is decided. */
@Singleton
class ImportWatch {
    private final Database database;
    private final ImportTable imports;
    private final Waiters<UUID> waiters;

    ImportWatch(Vertx vertx, Database database, ImportTable imports) {
        this.database = database;
        this.imports = imports;
        this.waiters = new Waiters<>(vertx, "look for finished imports", this::look);
    }

    /** Gives the id back when the import has no pending order left, or the time has run out. */
    Uni<UUID> await(UUID importId, Duration patience) {
        return waiters.await(importId, patience);
    }

    void closeSoon(@Observes ShutdownDelayInitiatedEvent shutdown) {
        waiters.closeSoon();
    }

    private Uni<?> look(Map<Reply<UUID>, UUID> waiting) {
        return database.read(() -> imports.finishedAmong(Set.copyOf(waiting.values())))
                .map(Set::copyOf)
                .invoke(finished -> waiting.forEach((reply, importId) -> {
                    if (finished.contains(importId)) {
                        reply.complete(importId);
                    }
                }));
    }
}
