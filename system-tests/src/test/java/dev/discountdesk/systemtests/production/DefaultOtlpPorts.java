package dev.discountdesk.systemtests.production;

import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.ArrayList;
import java.util.List;

/** Holds the loopback ports to which OpenTelemetry exports when it is told nothing, to see whether anybody calls. */
final class DefaultOtlpPorts {
    private final List<ServerSocketChannel> held = new ArrayList<>();
    private boolean areAllHeld = true;

    DefaultOtlpPorts() throws IOException {
        for (int port : List.of(4317, 4318)) {
            ServerSocketChannel listener = ServerSocketChannel.open();
            try {
                listener.bind(new InetSocketAddress("127.0.0.1", port)).configureBlocking(false);
                held.add(listener);
            } catch (BindException takenByACollector) {
                listener.close();
                areAllHeld = false;
            }
        }
    }

    boolean areAllHeld() {
        return areAllHeld;
    }

    boolean wereCalled() {
        return held.stream().anyMatch(listener -> Unchecked.get(listener::accept) != null);
    }
}
