package dev.discountdesk.systemtests.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Unchecked;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JVM of a cluster. It keeps its port and its log when it is started again. */
public final class Node {
    private final int port;
    private final Path log;
    private final List<String> arguments;
    private final Map<String, String> environment;
    private volatile @Nullable Process process;

    Node(int port, Path log, Map<String, String> environment, String... arguments) {
        this.port = port;
        this.log = log;
        this.environment = environment;
        this.arguments = List.of(arguments);
    }

    /** Does nothing if it runs already. */
    public synchronized void start(String... jvmOptions) {
        if (isRunning()) {
            return;
        }
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError");
        builder.command().addAll(List.of(jvmOptions));
        builder.command().addAll(arguments);
        builder.environment().clear();
        builder.environment().putAll(environment);
        process = Unchecked.get(builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))::start);
    }

    public synchronized void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    public boolean isRunning() {
        return process != null && process.isAlive();
    }

    /** For signals and metrics. It must have been started. */
    public StackProcess process() {
        return new StackProcess(
                log.getFileName().toString(), 1, requireNonNull(process).pid(), url().toString(), "");
    }

    public String log() {
        return new String(Unchecked.get(() -> Files.readAllBytes(log)), UTF_8);
    }

    int port() {
        return port;
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + port);
    }

    @Override
    public String toString() {
        return "the process that logs to " + log;
    }
}
