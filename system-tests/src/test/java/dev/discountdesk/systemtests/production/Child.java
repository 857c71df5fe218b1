package dev.discountdesk.systemtests.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that ends with the test run at the latest. Its output stays in {@code target/production/NAME.log}. */
final class Child {
    private static final Duration DEADLINE = Duration.ofMinutes(4);

    private final String name;
    private final Path logFile;
    private final Process process;

    Child(String name, ProcessBuilder command) {
        this.name = name;
        logFile = Checkout.resolve("system-tests/target/production/" + name + ".log");
        Unchecked.run(() -> Files.createDirectories(logFile.getParent()));
        process = Unchecked.get(command.redirectErrorStream(true).redirectOutput(logFile.toFile())::start);
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    /** This JDK's {@code java}, set to start fast. */
    static ProcessBuilder java(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(jdkTool("java"), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
        command.command().addAll(List.of(arguments));
        return command;
    }

    static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    String log() {
        return new String(Unchecked.get(() -> Files.readAllBytes(logFile)), UTF_8);
    }

    void awaitOk(URI url) {
        await(name + " at " + url)
                .atMost(DEADLINE)
                .pollInterval(Duration.ofMillis(300))
                .ignoreException(UncheckedIOException.class)
                .until(() ->
                        !process.isAlive() || new Api(url).get(url.toString()).status() == 200);
        assertThat(process.isAlive())
                .as("%s runs; it printed:%n%s", name, log())
                .isTrue();
    }

    int awaitExit() {
        assertThat(Unchecked.get(() -> process.waitFor(DEADLINE.toSeconds(), TimeUnit.SECONDS)))
                .as("%s has ended; it printed:%n%s", name, log())
                .isTrue();
        return process.exitValue();
    }

    /** Returns what it printed. */
    String awaitSuccess() {
        assertThat(awaitExit())
                .as("the status of %s, which printed:%n%s", name, log())
                .isZero();
        return log();
    }

    void whileFrozen(Runnable work) {
        signal("STOP");
        try {
            work.run();
        } finally {
            signal("CONT");
        }
    }

    private void signal(String signal) {
        Unchecked.run(() -> new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid())
                .start()
                .waitFor());
    }

    void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
