package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.LockTimeoutException;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@link Database} and {@link Sql}, which need a service and its database to run in. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class DatabaseTest {
    @Inject
    Database database;

    @Test
    void sqlRunsInTheTransactionOfThePanacheSession() {
        String query = "select pg_current_xact_id()::text";

        List<String> ids = done(database.transaction(() -> Sql.one(query, Row::text)
                .chain(ofSql -> Panache.getSession()
                        .chain(session ->
                                session.createNativeQuery(query, String.class).getSingleResult())
                        .map(ofHibernate -> List.of(ofSql, ofHibernate)))));

        assertThat(ids.get(0)).isEqualTo(ids.get(1));
    }

    @Test
    void aLockThatIsHeldTooLongIsToldFromAnOutage() {
        Uni<Void> second = database.transaction(
                () -> Database.setLockTimeout(Duration.ofMillis(10)).chain(() -> Sql.lock("held")));

        assertThatThrownBy(
                        () -> done(database.transaction(() -> Sql.lock("held").chain(() -> second))))
                .isInstanceOf(LockTimeoutException.class);
    }

    @Test
    @Tag("full")
    void theServerEndsAStatementBeforeItsConnectionCountsAsSilent() {
        Uni<Integer> endless =
                database.withoutTransaction(Database.BATCH_TIMEOUT, () -> Sql.update("select pg_sleep(600)"));

        assertThatThrownBy(() -> done(endless))
                .isExactlyInstanceOf(UnavailableException.class)
                .hasStackTraceContaining("statement timeout");
    }

    @Test
    void storedDataThatCannotBeParsedIsNoOutage() {
        Uni<String> read = database.read(() -> Sql.one("select '{'::text", row -> Json.read(row.text(), String.class)));

        assertThatThrownBy(() -> done(read)).isInstanceOf(IllegalArgumentException.class);
    }

    private static <T> T done(Uni<T> work) {
        return work.await().atMost(Duration.ofMinutes(1));
    }
}
