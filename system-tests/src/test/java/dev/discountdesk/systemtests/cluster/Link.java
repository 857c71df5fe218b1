package dev.discountdesk.systemtests.cluster;

import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Unchecked;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** The network between one service and one peer: a TCP proxy on loopback that can delay or drop what it carries. */
public final class Link {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private enum Loss {
        NONE,
        REPLIES,
        EVERYTHING
    }

    private final String name;
    private final List<ServerSocket> listeners = new ArrayList<>();
    private final Set<Session> sessions = ConcurrentHashMap.newKeySet();
    private volatile Duration delay = Duration.ZERO;
    private volatile Loss lossOfNewSessions = Loss.NONE;
    private final AtomicLong droppedBytes = new AtomicLong();

    Link(String name) {
        this.name = name;
    }

    /** Returns the port that leads to the target, which is looked up for each new connection. */
    int forwardTo(IntSupplier targetPort) {
        ServerSocket listener = Unchecked.get(() -> new ServerSocket(StackOptions.freePort(), 200, LOOPBACK));
        listeners.add(listener);
        inBackground(() -> {
            while (!listener.isClosed()) {
                Session session = new Session(listener.accept());
                inBackground(() -> session.connect(targetPort.getAsInt()));
            }
        });
        return listener.getLocalPort();
    }

    /** In each direction. */
    public void delay(Duration latency) {
        delay = latency;
    }

    /** Nothing passes until {@link #repair}, and neither side is told. */
    public void drop() {
        lose(Loss.EVERYTHING);
    }

    /** Requests arrive and take effect, but the caller never hears of it. */
    public void dropReplies() {
        lose(Loss.REPLIES);
    }

    /** As when a firewall forgets them: the open connections carry nothing any more, while new ones work. */
    public void silenceOpenConnections() {
        sessions.forEach(session -> session.loss = Loss.EVERYTHING);
    }

    /** Traffic flows again, and the connections that have lost any are closed. */
    public void repair() {
        delay = Duration.ZERO;
        lossOfNewSessions = Loss.NONE;
        sessions.stream().filter(session -> session.loss != Loss.NONE).forEach(Session::close);
    }

    public boolean isInUse() {
        return !sessions.isEmpty();
    }

    public long droppedBytes() {
        return droppedBytes.get();
    }

    void close() {
        listeners.forEach(Link::closeQuietly);
        sessions.forEach(Session::close);
    }

    @Override
    public String toString() {
        return name;
    }

    private void lose(Loss loss) {
        lossOfNewSessions = loss;
        sessions.stream().filter(session -> session.loss == Loss.NONE).forEach(session -> session.loss = loss);
    }

    private final class Session {
        private final Socket caller;
        private final Socket peer = new Socket();
        private volatile Loss loss;

        Session(Socket caller) {
            this.caller = caller;
            sessions.add(this);
            loss = lossOfNewSessions;
        }

        void connect(int port) throws IOException {
            try {
                peer.connect(new InetSocketAddress(LOOPBACK, port));
                peer.setTcpNoDelay(true);
                caller.setTcpNoDelay(true);
            } catch (IOException refused) {
                close();
                throw refused;
            }
            inBackground(() -> carry(peer, caller, () -> loss != Loss.NONE));
            carry(caller, peer, () -> loss == Loss.EVERYTHING);
        }

        private void carry(Socket from, Socket to, BooleanSupplier isLost) throws IOException {
            byte[] buffer = new byte[1 << 16];
            try {
                InputStream in = from.getInputStream();
                for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                    LockSupport.parkNanos(delay.toNanos());
                    if (isLost.getAsBoolean()) {
                        droppedBytes.addAndGet(length);
                    } else {
                        to.getOutputStream().write(buffer, 0, length);
                    }
                }
            } finally {
                // The end of a connection is lost like any other packet.
                if (!isLost.getAsBoolean()) {
                    close();
                }
            }
        }

        void close() {
            sessions.remove(this);
            closeQuietly(caller);
            closeQuietly(peer);
        }
    }

    private interface SocketWork {
        void run() throws IOException;
    }

    private void inBackground(SocketWork work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException closed) {
                        // That is how every connection ends.
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    private static void closeQuietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException alreadyBroken) {
            // It is closed either way.
        }
    }
}
