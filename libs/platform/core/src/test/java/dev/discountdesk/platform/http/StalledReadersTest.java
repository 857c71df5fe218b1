package dev.discountdesk.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StalledReadersTest {
    private static final int MORE_THAN_SOCKETS_HOLD = 32 << 20;

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        vertx.close();
    }

    @Test
    void theRequestOfACallerWhoReadsNothingEnds() throws IOException {
        CompletableFuture<Boolean> wasSent = new CompletableFuture<>();
        Router router = Router.router(vertx);
        router.route().handler(http -> {
            StalledReaders.watch(http.request().connection(), Duration.ofMillis(100));
            http.addEndHandler(ended -> wasSent.complete(ended.succeeded()));
            http.response().setChunked(true).write(Buffer.buffer(new byte[MORE_THAN_SOCKETS_HOLD]));
        });
        int port = vertx.createHttpServer()
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();

        try (Socket caller = new Socket("127.0.0.1", port)) {
            caller.getOutputStream().write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));

            assertThat(wasSent).succeedsWithin(Duration.ofSeconds(30)).isEqualTo(false);
        }
    }
}
