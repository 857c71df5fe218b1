package dev.discountdesk.platform.postgres;

import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import io.vertx.sqlclient.spi.ConnectionFactory;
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
public final class SocketTimeouts {
    private static final int CONNECT_MILLIS = 3_000;
    private static final int SILENCE_SECONDS = 14;

    private SocketTimeouts() {}

    /** For a service's {@code PgPoolCreator}. */
    @SuppressWarnings("deprecation") // Only a connection provider sees a login that is never answered.
    public static Pool createPool(Vertx vertx, PoolOptions options, List<PgConnectOptions> addresses) {
        List<SqlConnectOptions> servers = List.copyOf(addresses);
        servers.forEach(server -> server.setConnectTimeout(CONNECT_MILLIS));
        ConnectionFactory factory = PgDriver.INSTANCE.createConnectionFactory(vertx, servers.get(0));
        AtomicInteger turn = new AtomicInteger();
        Pool pool = PgBuilder.pool()
                .using(vertx)
                .with(options)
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
