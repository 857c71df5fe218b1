package dev.discountdesk.platform.storage;

import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.core.Future;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import io.vertx.sqlclient.spi.ConnectionFactory;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Closes a connection that has gone silent, as after the loss of a database node. TCP would take a quarter of an hour
 * to give up. The driver's own idle timeout does not help: it says goodbye, and waits for the server to close.
 *
 * <p>A healthy connection must never be silent for so long. Set {@code statement_timeout} and the pool's
 * {@code idle-timeout} to 10 s at most.
 */
@Singleton
class SocketTimeouts implements PgPoolCreator {
    private static final int CONNECT_MILLIS = 3_000;
    private static final int SILENCE_SECONDS = 14;

    @Override
    @SuppressWarnings("deprecation") // Only a connection provider sees a login that is never answered.
    public Pool create(Input input) {
        List<SqlConnectOptions> servers = List.copyOf(input.pgConnectOptionsList());
        servers.forEach(server -> server.setConnectTimeout(CONNECT_MILLIS));
        ConnectionFactory factory = PgDriver.INSTANCE.createConnectionFactory(input.vertx(), servers.get(0));
        AtomicInteger turn = new AtomicInteger();
        Pool pool = PgBuilder.pool()
                .using(input.vertx())
                .with(input.poolOptions())
                .connectingTo(servers)
                .build();
        pool.connectionProvider(context -> withTimeouts(
                factory.connect(context, servers.get(Math.floorMod(turn.getAndIncrement(), servers.size())))));
        return pool;
    }

    private static Future<SqlConnection> withTimeouts(Future<SqlConnection> connecting) {
        return connecting
                .map(SocketTimeouts::closingWhenSilent)
                .timeout(SILENCE_SECONDS, TimeUnit.SECONDS)
                .onFailure(tooLate -> connecting.onSuccess(SqlConnection::close));
    }

    /** The handler comes first in the pipeline, so that its close does not pass through the driver. */
    private static SqlConnection closingWhenSilent(SqlConnection connection) {
        SocketConnectionBase socket = (SocketConnectionBase) ((SqlConnectionInternal) connection).unwrap();
        socket.socket().channelHandlerContext().pipeline().addFirst(new IdleStateHandler(0, 0, SILENCE_SECONDS) {
            @Override
            @SuppressWarnings("FutureReturnValueIgnored") // The pool hears of the close.
            protected void channelIdle(ChannelHandlerContext channel, IdleStateEvent event) {
                channel.close();
            }
        });
        return connection;
    }
}
