package dev.discountdesk.localstack.frontdoor;

import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** The replicas of one service, taken in turn. */
public final class Upstream {
    public record Replica(SocketAddress address, BooleanSupplier ready) {
        public Replica(int port, BooleanSupplier ready) {
            this(SocketAddress.inetSocketAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), port)), ready);
        }
    }

    private final String name;
    private final List<Replica> replicas;
    private final AtomicInteger turn = new AtomicInteger();

    public Upstream(String name, List<Replica> replicas) {
        this.name = name;
        this.replicas = List.copyOf(replicas);
    }

    String name() {
        return name;
    }

    boolean isEmpty() {
        return replicas.isEmpty();
    }

    /** The order in which to try them for one request. The unready come last: their own 503 says more than ours. */
    Iterator<Replica> candidates() {
        if (replicas.size() < 2) {
            return replicas.iterator();
        }
        List<Replica> ordered = new ArrayList<>(replicas.size());
        List<Replica> unready = new ArrayList<>(0);
        replicas.forEach(replica -> (replica.ready().getAsBoolean() ? ordered : unready).add(replica));
        Collections.rotate(ordered, turn.getAndIncrement());
        ordered.addAll(unready);
        return ordered.iterator();
    }
}
