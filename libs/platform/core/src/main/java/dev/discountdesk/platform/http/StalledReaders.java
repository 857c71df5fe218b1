package dev.discountdesk.platform.http;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.timeout.WriteTimeoutHandler;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Hangs up on a caller who has stopped reading, which ends its request and frees all that the request holds. Vert.x's
 * own {@code close} cannot do that: it first waits for the unread bytes to leave.
 */
@Singleton
public class StalledReaders {
    /** How long a caller may take to read one chunk of an answer. */
    public static final Duration TIMEOUT = Duration.ofSeconds(30);

    private static final Logger LOG = Logger.getLogger(StalledReaders.class);
    private static final int AFTER_THE_GUARDS = 480;

    void register(@Observes Filters filters) {
        filters.register(
                http -> {
                    watch(http.request().connection(), TIMEOUT);
                    http.next();
                },
                AFTER_THE_GUARDS);
    }

    static void watch(HttpConnection connection, Duration timeout) {
        ChannelPipeline pipeline = ((ConnectionBase) connection).channel().pipeline();
        if (pipeline.get(WriteTimeoutHandler.class) == null) {
            pipeline.addFirst(new WriteTimeoutHandler(timeout.toMillis(), TimeUnit.MILLISECONDS) {
                @Override
                @SuppressWarnings("FutureReturnValueIgnored") // The request hears of the close.
                protected void writeTimedOut(ChannelHandlerContext socket) {
                    LOG.warnf("%s has stopped reading its answer, and is cut off.", connection.remoteAddress());
                    socket.close();
                }
            });
        }
    }
}
