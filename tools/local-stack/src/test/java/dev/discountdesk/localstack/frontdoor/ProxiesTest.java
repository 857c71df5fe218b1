package dev.discountdesk.localstack.frontdoor;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProxiesTest {
    @Test
    void closesThoughAServiceHasStoppedReadingAnAbandonedUpload() throws IOException, InterruptedException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        Proxies proxies = new Proxies();
        try (ServerSocket service = new ServerSocket(0, 1, loopback)) {
            service.setSoTimeout(30_000);
            int port = proxies.listen(
                    0,
                    (request, client) -> client.request(
                                    HttpMethod.POST, service.getLocalPort(), loopback.getHostAddress(), "/")
                            .onSuccess(upload -> {
                                upload.exceptionHandler(reset -> {})
                                        .setChunked(true)
                                        .write(Buffer.buffer(new byte[32 << 20]));
                                upload.reset();
                            }));
            try (Socket caller = new Socket(loopback, port)) {
                caller.getOutputStream()
                        .write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(StandardCharsets.UTF_8));
                try (Socket stalled = service.accept()) {
                    stalled.getInputStream().readNBytes(1);

                    assertTimeoutPreemptively(Duration.ofSeconds(30), proxies::close);
                }
            }
        }
    }
}
