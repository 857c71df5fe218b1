package dev.discountdesk.systemtests.support;

import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** What to start a {@link Stack} with. Ports and the data folder are fresh unless a flag says otherwise. */
public final class StackOptions {
    private static final Set<Integer> PORTS_HANDED_OUT = ConcurrentHashMap.newKeySet();

    private final String name;
    private final Map<String, String> flags = new LinkedHashMap<>();
    private final List<String> switches = new ArrayList<>(List.of("--no-build"));
    private final Map<String, String> environment = new HashMap<>();
    private final List<Consumer<Path>> preparations = new ArrayList<>();
    private Path script = Checkout.resolve("start");

    StackOptions(String name) {
        this.name = name;
        flag("--port", freePort()).flag("--kafka-port", freePort());
    }

    public static int freePort() {
        while (true) {
            try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                if (PORTS_HANDED_OUT.add(socket.getLocalPort())) {
                    return socket.getLocalPort();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public StackOptions replicas(int replicas) {
        return flag("--replicas", replicas);
    }

    public StackOptions issuer(Object url, String secret) {
        return flag("--oidc", url).env("DISCOUNT_DESK_OIDC_SECRET", secret);
    }

    public StackOptions demo() {
        switches.add("--demo");
        return this;
    }

    /** Every process of the stack inherits it. */
    public StackOptions env(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    public StackOptions flag(String flag, Object value) {
        flags.put(flag, value.toString());
        return this;
    }

    /** Starts that replica from another checkout's jars. */
    public StackOptions build(String service, int replica, Path checkout) {
        preparations.add(data -> Stack.chooseBuild(data, service, replica, checkout));
        return this;
    }

    /** Another {@code start} than the checkout's. */
    public StackOptions script(Path start) {
        script = start;
        return this;
    }

    /** The front door's URL, known before the start. */
    public URI url() {
        return URI.create("http://127.0.0.1:" + flags.get("--port"));
    }

    /** Returns once an order can be decided. */
    public Stack start() {
        Stack stack = launch();
        try {
            stack.awaitStarted();
            return stack;
        } catch (RuntimeException | AssertionError e) {
            stack.close();
            throw e;
        }
    }

    /** Returns at once. */
    public Stack launch() {
        Path logs = Checkout.resolve("system-tests/target/stacks/" + name);
        Path scratch = Unchecked.get(() -> Files.createTempDirectory("discount desk "));
        Folders.delete(logs);
        Unchecked.run(() -> Files.createDirectories(logs));
        if (!flags.containsKey("--data")) {
            Path data = Unchecked.get(() -> Files.createDirectory(scratch.resolve("data")));
            Unchecked.run(() -> Files.createSymbolicLink(data.resolve("logs"), logs));
            flag("--data", data);
        }
        preparations.forEach(preparation -> preparation.accept(Path.of(flags.get("--data"))));
        List<String> command = new ArrayList<>(List.of(script.toString()));
        command.addAll(switches);
        flags.forEach((flag, value) -> command.addAll(List.of(flag, value)));
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        builder.environment().putAll(environment);
        return new Stack(new Launcher(builder, logs.resolve("start.out")), Path.of(flags.get("--data")), scratch);
    }
}
