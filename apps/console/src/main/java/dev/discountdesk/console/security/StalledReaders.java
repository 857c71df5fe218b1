package dev.discountdesk.console.security;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.timeout.WriteTimeoutHandler;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Hangs up on a browser that has stopped reading, which frees its download's thread and its call to the API. The
 * server's idle timeout cannot: it must be long enough for an import, during which nothing is sent.
 */
@Singleton
class StalledReaders {
    private static final int AFTER_THE_GUARD = 390;

    private final Duration timeout;

    StalledReaders(@ConfigProperty(name = "discount-desk.write-timeout", defaultValue = "30s") Duration timeout) {
        this.timeout = timeout;
    }

    void install(@Observes Filters filters) {
        filters.register(this::watch, AFTER_THE_GUARD);
    }

    private void watch(RoutingContext http) {
        ChannelPipeline pipeline =
                ((ConnectionBase) http.request().connection()).channel().pipeline();
        if (pipeline.get(WriteTimeoutHandler.class) == null) {
            pipeline.addFirst(new WriteTimeoutHandler(timeout.toMillis(), TimeUnit.MILLISECONDS) {
                @Override
                @SuppressWarnings("FutureReturnValueIgnored") // The download hears of the close.
                protected void writeTimedOut(ChannelHandlerContext socket) {
                    socket.close();
                }
            });
        }
        http.next();
    }
}
