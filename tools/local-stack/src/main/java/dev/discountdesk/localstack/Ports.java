package dev.discountdesk.localstack;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;

/** Loopback ports for one run. A process keeps its port when it is started again. */
public final class Ports {
    public static final String HOST = "127.0.0.1";

    private final Set<Integer> claimed = new HashSet<>();

    public static String address(int port) {
        return HOST + ":" + port;
    }

    /** Claims the port that a flag names, or says why that cannot be. */
    void claim(int port, String flag) {
        try {
            claimed.add(probe(port));
        } catch (IOException e) {
            throw new StartFailure(
                    "Port %d is taken or not allowed (%s). Stop what listens there, or choose another with %s."
                            .formatted(port, e.getMessage(), flag),
                    e);
        }
    }

    int claimAny() throws IOException {
        int port = probe(0);
        return claimed.add(port) ? port : claimAny();
    }

    private static int probe(int port) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return socket.getLocalPort();
        }
    }
}
