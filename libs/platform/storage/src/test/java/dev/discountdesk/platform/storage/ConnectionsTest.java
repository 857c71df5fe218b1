package dev.discountdesk.platform.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.PoolOptions;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The pool and the checks at the start, against a real PostgreSQL. */
class ConnectionsTest {
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    private static EmbeddedPostgres postgres;
    private static Vertx vertx;

    private record Settings(Vertx vertx, PoolOptions poolOptions, List<PgConnectOptions> pgConnectOptionsList)
            implements PgPoolCreator.Input {}

    @BeforeAll
    static void start() throws IOException {
        postgres = EmbeddedPostgres.start();
        vertx = Vertx.vertx();
    }

    @AfterAll
    static void stop() throws IOException {
        vertx.close();
        postgres.close();
    }

    @Test
    void aConnectionToADemotedServerIsReplaced() {
        Pool pool = poolOfOne(server(postgres.getPort()));
        String demoted = ask(pool, "select pg_backend_pid()");
        ask(pool, "select set_config('default_transaction_read_only', 'on', false)");

        assertThatThrownBy(() -> ask(pool, "create table written ()")).matches(SqlFailure::isReadOnly);
        // This one may be handed the connection while it closes.
        catchThrowable(() -> ask(pool, "select 1"));

        ask(pool, "create table written ()");
        assertThat(ask(pool, "select pg_backend_pid()")).isNotEqualTo(demoted);
    }

    @Test
    void anyOtherErrorLeavesTheConnectionOpenAndQuotesNoRow() {
        Pool pool = poolOfOne(server(postgres.getPort()));
        String backend = ask(pool, "select pg_backend_pid()");
        ask(pool, "create table person (email text unique, name text not null)");
        ask(pool, "insert into person values ('ann@example.com', 'Ann')");

        assertThat(List.of("('ann@example.com', 'Ann')", "('bob@example.com', null)"))
                .allSatisfy(row -> assertThat(catchThrowable(() -> ask(pool, "insert into person values " + row)))
                        .matches(SqlFailure::isRefusal)
                        .asString()
                        .doesNotContain("example.com"));
        assertThat(ask(pool, "select pg_backend_pid()")).isEqualTo(backend);
    }

    @Test
    void aLongStatementIsPreparedOnce() {
        Pool pool = poolOfOne(server(postgres.getPort()).setCachePreparedStatements(true));
        String sql = "select 1 -- " + "long ".repeat(1000);

        pool.preparedQuery(sql).execute().await().atMost(DEADLINE);
        pool.preparedQuery(sql).execute().await().atMost(DEADLINE);

        assertThat(ask(pool, "select generic_plans + custom_plans from pg_prepared_statements"))
                .isEqualTo("2");
    }

    @Test
    void aPoolerThatDropsTheSettingsStopsTheStart() {
        PgConnectOptions direct = server(postgres.getPort()).addProperty("lock_timeout", "3s");

        assertThatCode(() -> start(direct)).doesNotThrowAnyException();
        assertThatThrownBy(() -> start(server(postgres.getPort())))
                .hasMessageContainingAll("PgBouncer drops", "LISTEN");
    }

    @Test
    void aPoolerThatRefusesTheSettingsStopsTheStart() {
        byte[] fields = "SFATAL\0C08P01\0Munsupported startup parameter: jit\0\0".getBytes(UTF_8);
        Buffer error = Buffer.buffer("E").appendInt(fields.length + 4).appendBytes(fields);
        int port = vertx.createNetServer()
                .connectHandler(socket -> socket.handler(startup -> socket.write(error)))
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();

        assertThatThrownBy(() -> start(server(port))).hasMessageContainingAll("PgBouncer refuses", "parameter: jit");
    }

    @Test
    void version14IsTheOldest() {
        assertThatCode(() -> ServerVersionCheck.require(14)).doesNotThrowAnyException();
        assertThatThrownBy(() -> ServerVersionCheck.require(13))
                .hasMessageContainingAll("PostgreSQL 13", "14 or later");
    }

    private static void start(PgConnectOptions server) {
        new DatabaseDependency(poolOfOne(server)).refusePooler(null);
    }

    private static PgConnectOptions server(int port) {
        return new PgConnectOptions()
                .setHost("127.0.0.1")
                .setPort(port)
                .setUser("postgres")
                .setDatabase("postgres");
    }

    private static Pool poolOfOne(PgConnectOptions server) {
        return Pool.newInstance(
                new SelfHealingPool().create(new Settings(vertx, new PoolOptions().setMaxSize(1), List.of(server))));
    }

    /** The first value that it gives, if any. */
    private static String ask(Pool pool, String sql) {
        var rows = pool.query(sql).execute().await().atMost(DEADLINE).iterator();
        return rows.hasNext() ? String.valueOf(rows.next().getValue(0)) : "";
    }
}
