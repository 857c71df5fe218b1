package dev.discountdesk.platform.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class KafkaDependencyTest {
    @Test
    void anAttemptOnASilentBrokerHoldsNoThreadThatAShutdownWouldWaitFor() throws IOException {
        try (ServerSocket broker = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            broker.setSoTimeout(30_000);
            Dependency kafka =
                    new KafkaDependency().kafka(Map.of("bootstrap.servers", "127.0.0.1:" + broker.getLocalPort()));

            CompletableFuture<?> attempt = kafka.attempt().get().subscribeAsCompletionStage();

            try (Socket connection = broker.accept()) {
                connection.setSoTimeout(30_000);
                assertThat(connection.getInputStream().read()).isNotNegative();
                assertThat(attempt).isNotDone();
                attempt.cancel(false);
            }
        }
    }
}
