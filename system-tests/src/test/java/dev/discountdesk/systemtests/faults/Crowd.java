package dev.discountdesk.systemtests.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Thousands of callers on one thread. Java's HTTP client would use up the cores before the product did. */
final class Crowd implements AutoCloseable {
    private static final Pattern LENGTH = Pattern.compile("(?i)content-length: (\\d+)");
    private static final Duration DEADLINE = Duration.ofMinutes(1);

    record Answer(String head, String body) {
        int status() {
            return Integer.parseInt(head.substring(9, 12));
        }

        boolean asksToComeBackLater() {
            return status() == 503 && head.toLowerCase(Locale.ROOT).contains("retry-after: ");
        }
    }

    private record Call(StringBuilder received, Consumer<Answer> listener) {}

    private final InetSocketAddress server;
    private final int maxCallers;
    private final Selector selector = Unchecked.get(Selector::open);
    private final Deque<SelectionKey> idle = new ArrayDeque<>();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);
    private int openCalls;

    Crowd(URI server, int maxCallers) {
        this.server = new InetSocketAddress(server.getHost(), server.getPort());
        this.maxCallers = maxCallers;
    }

    /** Connecting is slower than sending, and would hold a surge back. */
    void connectAll() {
        while (idle.size() + openCalls < maxCallers) {
            idle.push(Unchecked.get(this::connect));
        }
    }

    /** Returns once it is sent, which has to wait only if every caller is busy. */
    void send(String methodAndPath, int waitSeconds, String json, Consumer<Answer> listener) {
        listenUntil(() -> openCalls < maxCallers);
        SelectionKey key = idle.isEmpty() ? Unchecked.get(this::connect) : idle.pop();
        key.attach(new Call(new StringBuilder(), listener));
        ByteBuffer request = UTF_8.encode(methodAndPath
                + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nPrefer: wait=" + waitSeconds
                + "\r\nContent-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json);
        while (request.hasRemaining()) {
            Unchecked.get(() -> ((SocketChannel) key.channel()).write(request));
        }
        openCalls++;
    }

    void listenUntil(BooleanSupplier enough) {
        Instant deadline = Instant.now().plus(DEADLINE);
        while (!enough.getAsBoolean()) {
            assertThat(Instant.now())
                    .as("the time, with %d calls open", openCalls)
                    .isBefore(deadline);
            Unchecked.run(() -> selector.select(key -> Unchecked.run(() -> read(key)), 5));
        }
    }

    void awaitAllAnswers() {
        listenUntil(() -> openCalls == 0);
    }

    private SelectionKey connect() throws IOException {
        return SocketChannel.open(server).configureBlocking(false).register(selector, SelectionKey.OP_READ);
    }

    private void read(SelectionKey key) throws IOException {
        if (((SocketChannel) key.channel()).read(buffer.clear()) < 0) {
            throw new IOException("The server hung up on a caller");
        }
        Call call = (Call) key.attachment();
        StringBuilder received = call.received().append(ISO_8859_1.decode(buffer.flip()));
        int body = received.indexOf("\r\n\r\n") + 4;
        Matcher length = LENGTH.matcher(received);
        if (body >= 4 && length.find() && received.length() - body >= Integer.parseInt(length.group(1))) {
            openCalls--;
            idle.push(key);
            call.listener().accept(new Answer(received.substring(0, body), received.substring(body)));
        }
    }

    @Override
    public void close() {
        selector.keys().forEach(key -> Unchecked.run(key.channel()::close));
        Unchecked.run(selector::close);
    }
}
