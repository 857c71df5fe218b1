package dev.discountdesk.client.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.client.sessions.application.EndedSessions;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
@SuppressWarnings("NullAway.Init") // Quarkus fills the fields.
class EndedSessionsTest extends RouteTest {
    private static final String SESSIONS = "/api/v1/ended-sessions/";

    private final UUID session = UUID.randomUUID();

    DataSource database;

    @Inject
    EndedSessions sessions;

    @Test
    void aSessionHasEndedUntilItsLatestExpiry() {
        UUID expired = UUID.randomUUID();
        Problems.expect(api().get(SESSIONS + session), 404, "SESSION_NOT_ENDED");

        end(api(), session, 8).expect(204);
        end(api(), session, -1).expect(204);
        end(api(), expired, -1).expect(204);
        sessions.forgetExpired().await().indefinitely();

        api().get(SESSIONS + session).expect(204);
        api().get(SESSIONS + expired).expect(404);
    }

    @Test
    void nobodyCanFillTheTable() throws SQLException {
        Api busy = as(Api.uniqueId(), "viewer");
        assertThat(Problems.faults(end(busy, session, 26))).containsExactly("OUT_OF_RANGE #/expiresAt");
        end(busy, session, 8).expect(204);
        try (Connection connection = database.getConnection();
                PreparedStatement copies = connection.prepareStatement("""
                        insert into ended_session select gen_random_uuid(), ended_by, expires_at
                        from ended_session, generate_series(2, 1000) where id = ?""")) {
            copies.setObject(1, session);
            copies.execute();
        }

        Problems.expect(end(busy, UUID.randomUUID(), 8), 429, "TOO_MANY_SESSIONS");
        end(busy, session, 8).expect(204);
        end(api(), UUID.randomUUID(), 8).expect(204);
    }

    private static Response end(Api caller, UUID id, int expiresInHours) {
        Instant expiry = Instant.now().plus(Duration.ofHours(expiresInHours));
        return caller.put(SESSIONS + id, Json.object().put("expiresAt", expiry.toString()));
    }
}
