package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.application.OrdersDecided;
import dev.discountdesk.order.imports.persistence.ImportTable;
import dev.discountdesk.platform.async.Chore;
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
import java.util.concurrent.ConcurrentHashMap;

/** Holds callers until their import is decided, on whichever replica. One query looks at all the awaited imports. */
@Singleton
class ImportWatch {
    private static final Duration LOOK_EVERY = Duration.ofMillis(100);
    /** Within the time that a shutdown leaves to requests under way. */
    private static final Duration LAST_CALL = Duration.ofSeconds(8);

    private final Vertx vertx;
    private final Database database;
    private final ImportTable imports;
    private final Map<Reply<UUID>, UUID> awaited = new ConcurrentHashMap<>();
    private final Chore looking = new Chore("look for finished imports", this::look);
    private volatile boolean isClosed;

    ImportWatch(Vertx vertx, Database database, ImportTable imports) {
        this.vertx = vertx;
        this.database = database;
        this.imports = imports;
        vertx.setPeriodic(LOOK_EVERY.toMillis(), unused -> tick());
    }

    /** Gives the id back when the import has no pending order left, or the time has run out. */
    Uni<UUID> await(UUID importId, Duration patience) {
        return Uni.createFrom().emitter(emitter -> {
            Reply<UUID> reply = new Reply<>(emitter);
            awaited.put(reply, importId);
            long timer = vertx.setTimer(patience.toMillis(), unused -> reply.complete(importId));
            emitter.onTermination(() -> {
                vertx.cancelTimer(timer);
                awaited.remove(reply);
            });
        });
    }

    void wake(@Observes OrdersDecided decided) {
        if (decided.outcomes().stream().anyMatch(outcome -> outcome.importId() != null)) {
            tick();
        }
    }

    void closeSoon(@Observes ShutdownDelayInitiatedEvent shutdown) {
        vertx.setTimer(LAST_CALL.toMillis(), unused -> isClosed = true);
    }

    private void tick() {
        if (isClosed) {
            awaited.forEach(Reply::complete);
        } else if (!awaited.isEmpty()) {
            looking.wake();
        }
    }

    private Uni<?> look() {
        Map<Reply<UUID>, UUID> asked = Map.copyOf(awaited);
        return database.read(() -> imports.finishedAmong(Set.copyOf(asked.values())))
                .map(Set::copyOf)
                .invoke(finished -> asked.forEach((reply, importId) -> {
                    if (finished.contains(importId)) {
                        reply.complete(importId);
                    }
                }));
    }
}
