package dev.discountdesk.systemtests.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Over plain sockets, since Java's HTTP client sends no such URL. */
@Tag("full")
class MalformedUrlIT {
    private final Stack stack = Stack.shared();

    @ParameterizedTest
    @CsvSource({
        "client-service, /api/v1/clients?q=%zz",
        "client-service, /api/v1/clients?q=100%",
        "client-service, /api/v1/clients?q=a|b",
        "client-service, /api/v1/clients/%zz",
        "client-service, /api/v1/clients/{id}",
        "billing-service, /api/v1/bill-cycles?after=%2",
        "discount-order-service, /api/v1/discount-orders?reference=<x>"
    })
    void isAProblemAtTheFrontDoorAndAtTheServiceItself(String service, String url) throws IOException {
        for (URI server : List.of(stack.url(), URI.create(stack.process(service).url()))) {
            try (Socket socket = new Socket(server.getHost(), server.getPort())) {
                socket.setSoTimeout(30_000);
                socket.getOutputStream()
                        .write(("GET " + url + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                                .getBytes(UTF_8));

                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .as("the answer of %s", server)
                        .startsWith("HTTP/1.1 400")
                        .contains("application/problem+json", "MALFORMED_REQUEST");
            }
        }
    }
}
