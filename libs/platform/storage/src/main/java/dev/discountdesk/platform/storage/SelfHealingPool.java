package dev.discountdesk.platform.storage;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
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
import io.vertx.sqlclient.impl.command.CommandResponse;
import io.vertx.sqlclient.spi.ConnectionFactory;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A pool that closes the connections which a failover has made useless: those that have gone silent, and those whose
 * server now refuses writes. TCP would take a quarter of an hour to give up on the first kind. The driver's own idle
 * timeout does not help: it says goodbye, and waits for the server to close.
 *
 * <p>A healthy connection must never be silent for so long. Set {@code statement_timeout} and the pool's
 * {@code idle-timeout} to 10 s at most.
 */
@Singleton
class SelfHealingPool implements PgPoolCreator {
    private static final int CONNECT_MILLIS = 3_000;
    private static final int SILENCE_SECONDS = 14;

    /** A longer statement is planned anew each time. Some on the path of an order exceed the driver's 2,048 characters. */
    private static final int LONGEST_CACHED_SQL = 16_384;

    @Override
    @SuppressWarnings("deprecation") // Only a connection provider sees a login that is never answered.
    public Pool create(Input input) {
        List<SqlConnectOptions> servers = List.copyOf(input.pgConnectOptionsList());

        servers.forEach(server ->
                server.setPreparedStatementCacheSqlLimit(LONGEST_CACHED_SQL).setConnectTimeout(CONNECT_MILLIS));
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
                .map(SelfHealingPool::watched)
                .timeout(SILENCE_SECONDS, TimeUnit.SECONDS)
                .onFailure(tooLate -> connecting.onSuccess(SqlConnection::close));
    }

    /** Both close from the start of the pipeline, so that the close does not pass through the driver. */
    @SuppressWarnings("FutureReturnValueIgnored") // The pool hears of the close.
    private static SqlConnection watched(SqlConnection connection) {
        SocketConnectionBase socket = (SocketConnectionBase) ((SqlConnectionInternal) connection).unwrap();
        ChannelHandlerContext driver = socket.socket().channelHandlerContext();
        ChannelPipeline pipeline = driver.pipeline();
        pipeline.addFirst(new IdleStateHandler(0, 0, SILENCE_SECONDS) {
            @Override
            protected void channelIdle(ChannelHandlerContext channel, IdleStateEvent event) {
                channel.close();
            }
        });
        pipeline.addBefore(driver.name(), null, new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext channel, Object message) {
                channel.fireChannelRead(message);
                if (message instanceof CommandResponse<?> answer
                        && answer.toAsyncResult().failed()
                        && SqlFailure.isReadOnly(answer.toAsyncResult().cause())) {
                    pipeline.firstContext().close();
                }
            }
        });
        return connection;
    }
}
