package dev.discountdesk.client.sessions.persistence;

import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;

@Singleton
public class EndedSessionTable {
    private static final String ADD = """
            insert into ended_session (id, ended_by, expires_at)
            select $1, $2, $3 where (select count(*) from ended_session where ended_by = $2 and id <> $1) < $4
            on conflict (id) do update set expires_at = greatest(ended_session.expires_at, excluded.expires_at)
            """;

    private static final String DELETE_EXPIRED = """
            delete from ended_session where id = any(array(
                select id from ended_session where expires_at < $1 limit 10000 for update skip locked))
            """;

    /** Gives false if the caller has that many others already. Of two expiries for one session, the later holds. */
    public Uni<Boolean> add(UUID id, String caller, Instant expiresAt, long mostOfCaller) {
        return Sql.update(ADD, id, caller, expiresAt, mostOfCaller).map(rows -> rows > 0);
    }

    public Uni<Boolean> contains(UUID id) {
        return Sql.one("select exists (select from ended_session where id = $1)", Row::flag, id);
    }

    public Uni<Void> deleteSomeExpiredBefore(Instant time) {
        return Sql.update(DELETE_EXPIRED, time).replaceWithVoid();
    }
}
