package dev.discountdesk.client.sessions.application;

import dev.discountdesk.client.sessions.persistence.EndedSessionTable;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.storage.Database;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;

/** The console's sessions whose users have signed out. The console has no database, so they are kept here. */
@Singleton
public class EndedSessions {
    public static final int MAX_PER_CALLER = 1000;

    private final Database database;
    private final EndedSessionTable table;
    private final Clock clock;

    EndedSessions(Database database, EndedSessionTable table, Clock clock) {
        this.database = database;
        this.table = table;
        this.clock = clock;
    }

    /** Remembers the session until no cookie of it can be valid any more. Gives false if the caller has ended too many. */
    public Uni<Boolean> end(UUID id, Instant expiresAt, Caller caller) {
        return database.transaction(() -> table.add(id, caller.id(), expiresAt, MAX_PER_CALLER));
    }

    public Uni<Boolean> hasEnded(UUID id) {
        return database.read(() -> table.contains(id));
    }

    @Scheduled(every = "10m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public Uni<Void> forgetExpired() {
        return database.transaction(() -> table.deleteSomeExpiredBefore(clock.instant()))
                .onFailure(UnavailableException.class)
                .recoverWithNull();
    }
}
